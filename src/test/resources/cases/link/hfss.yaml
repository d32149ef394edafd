# A grid whose boresight is x.
format: 1
station:
  position_m: [0, 0, 10]
  facing: {azimuth_deg: 25, elevation_deg: -8}
array:
  columns: 1
  rows: 1
  pattern: {model: file, file: ../patterns/patch-hfss.csv, boresight: x}
radio: {frequency_hz: 3500000000.0, bandwidth_hz: 20000000.0, noise_figure_db: 5}
users:
- id: u0
  position_m: [9.858, -15.773, 8.422]
- id: u1
  position_m: [54.763, 87.429, 5.771]
- id: u2
  position_m: [1.474, -23.326, 25.584]
- id: u3
  position_m: [-18.614, -47.483, 6.358]
- id: u4
  position_m: [23.9, 9.797, 18.227]
- id: u5
  position_m: [27.562, 103.419, 13.143]
- id: u6
  position_m: [-37.94, 60.734, 31.801]
- id: u7
  position_m: [-79.119, -0.707, 11.613]
- id: u8
  position_m: [15.704, 9.863, 9.499]
- id: u9
  position_m: [-1.296, 31.799, 11.529]
- id: u10
  position_m: [65.387, -60.227, 7.617]
- id: u11
  position_m: [-26.858, 6.578, 26.238]
- id: u12
  position_m: [16.073, -9.681, 20.91]
- id: u13
  position_m: [-69.683, -55.232, 27.808]
