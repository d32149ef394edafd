station: {position_m: [0, 0, 10], facing: {azimuth_deg: 0, elevation_deg: -10}}
radio:
  frequency_hz: 28e9
  propagation: umi
users:
- position_m: [60, 15, 1.5]
