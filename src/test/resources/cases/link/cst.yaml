# A grid whose boresight is z.
format: 1
station:
  position_m: [0, 0, 10]
  facing: {azimuth_deg: 25, elevation_deg: -8}
array:
  columns: 1
  rows: 1
  pattern: {model: file, file: ../patterns/patch-cst.txt}
radio: {frequency_hz: 3500000000.0, bandwidth_hz: 20000000.0, noise_figure_db: 5}
users:
- id: u0
  position_m: [96.34, 62.253, 25.926]
- id: u1
  position_m: [27.205, 6.982, 15.498]
- id: u2
  position_m: [-90.679, 34.55, 31.151]
- id: u3
  position_m: [6.357, -30.042, 4.262]
- id: u4
  position_m: [-57.023, 75.746, 12.331]
- id: u5
  position_m: [-16.83, 7.687, 19.764]
- id: u6
  position_m: [78.356, -40.333, 38.589]
- id: u7
  position_m: [-60.435, -61.722, 30.507]
- id: u8
  position_m: [-37.243, 30.985, 2.246]
- id: u9
  position_m: [-8.549, 26.916, 25.033]
- id: u10
  position_m: [31.836, 11.255, 5.503]
- id: u11
  position_m: [-19.541, 0.545, 15.616]
- id: u12
  position_m: [12.841, -23.541, 38.556]
- id: u13
  position_m: [-12.546, 42.02, 10.957]
