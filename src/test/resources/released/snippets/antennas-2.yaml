array:
  pattern: {model: file, file: sector.msi}
