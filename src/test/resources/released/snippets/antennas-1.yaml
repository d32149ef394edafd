array:
  pattern: {model: 3gpp, peak_dbi: 17, beamwidth_deg: [65, 8]}
