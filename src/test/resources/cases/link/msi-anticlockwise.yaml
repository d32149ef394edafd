# Two cuts of a lopsided antenna with downtilt.
format: 1
station:
  position_m: [0, 0, 10]
  facing: {azimuth_deg: 25, elevation_deg: -8}
array:
  columns: 1
  rows: 1
  pattern: {model: file, file: ../patterns/sector.msi, clockwise: false}
radio: {frequency_hz: 3500000000.0, bandwidth_hz: 20000000.0, noise_figure_db: 5}
users:
- id: u0
  position_m: [38.812, -75.075, 6.011]
- id: u1
  position_m: [89.147, -4.073, 7.238]
- id: u2
  position_m: [36.912, 57.07, 2.593]
- id: u3
  position_m: [18.685, 117.47, 3.454]
- id: u4
  position_m: [66.496, 48.822, 4.673]
- id: u5
  position_m: [-51.937, 71.167, 3.218]
- id: u6
  position_m: [-53.526, 70.672, 0.252]
- id: u7
  position_m: [-14.424, 16.259, 3.758]
- id: u8
  position_m: [77.165, 89.048, 5.33]
- id: u9
  position_m: [60.052, -50.834, 2.862]
- id: u10
  position_m: [-1.245, -23.244, 7.392]
- id: u11
  position_m: [50.758, 52.175, 7.462]
- id: u12
  position_m: [62.079, 34.897, 0.231]
- id: u13
  position_m: [-12.287, -47.296, 3.327]
- id: u14
  position_m: [12.906, -31.893, 4.83]
- id: u15
  position_m: [-43.831, 28.96, 3.263]
