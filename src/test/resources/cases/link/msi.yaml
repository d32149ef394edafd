# Two cuts of a lopsided antenna with downtilt.
format: 1
station:
  position_m: [0, 0, 10]
  facing: {azimuth_deg: 25, elevation_deg: -8}
array:
  columns: 1
  rows: 1
  pattern: {model: file, file: ../patterns/sector.msi}
radio: {frequency_hz: 3500000000.0, bandwidth_hz: 20000000.0, noise_figure_db: 5}
users:
- id: u0
  position_m: [16.128, -24.849, 7.506]
- id: u1
  position_m: [-7.669, -33.083, 3.831]
- id: u2
  position_m: [16.777, -21.906, 3.481]
- id: u3
  position_m: [34.201, 43.24, 6.976]
- id: u4
  position_m: [30.503, -23.917, 6.859]
- id: u5
  position_m: [-9.623, 23.347, 7.175]
- id: u6
  position_m: [-26.599, 20.477, 0.18]
- id: u7
  position_m: [8.957, -29.665, 7.965]
- id: u8
  position_m: [-29.468, 113.445, 5.49]
- id: u9
  position_m: [23.318, 54.958, 7.223]
- id: u10
  position_m: [-42.071, 21.288, 6.424]
- id: u11
  position_m: [26.946, -39.76, 7.186]
- id: u12
  position_m: [-3.899, 56.0, 7.088]
- id: u13
  position_m: [109.88, -37.173, 5.177]
- id: u14
  position_m: [23.838, -31.947, 1.019]
- id: u15
  position_m: [17.575, -13.495, 5.439]
