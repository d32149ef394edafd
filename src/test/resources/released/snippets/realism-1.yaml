radio: {rate: planned, margin_db: 3}
