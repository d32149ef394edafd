radio:
  scatter: {azimuth_spread_deg: 25, elevation_spread_deg: 8}
