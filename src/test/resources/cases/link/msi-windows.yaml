# Two cuts of a lopsided antenna with downtilt.
format: 1
station:
  position_m: [0, 0, 10]
  facing: {azimuth_deg: 25, elevation_deg: -8}
array:
  columns: 1
  rows: 1
  pattern: {model: file, file: ../patterns/sector-windows.txt}
radio: {frequency_hz: 3500000000.0, bandwidth_hz: 20000000.0, noise_figure_db: 5}
users:
- id: u0
  position_m: [-10.74, 18.421, 5.445]
- id: u1
  position_m: [1.666, 37.41, 0.564]
- id: u2
  position_m: [2.883, -33.104, 7.04]
- id: u3
  position_m: [33.797, 3.169, 5.981]
- id: u4
  position_m: [-58.111, 61.728, 5.448]
- id: u5
  position_m: [79.924, -55.263, 3.843]
- id: u6
  position_m: [-20.407, -98.418, 6.321]
- id: u7
  position_m: [29.816, -52.871, 6.599]
- id: u8
  position_m: [64.384, 47.09, 2.286]
- id: u9
  position_m: [4.993, -24.56, 1.896]
- id: u10
  position_m: [-0.621, -37.211, 7.867]
- id: u11
  position_m: [28.811, -76.68, 3.878]
- id: u12
  position_m: [-15.053, 42.595, 3.301]
- id: u13
  position_m: [-40.534, 26.643, 7.477]
- id: u14
  position_m: [28.116, -76.626, 5.77]
- id: u15
  position_m: [22.811, 19.257, 5.973]
