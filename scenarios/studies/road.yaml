# What does motor speed change in a network? The motorway of road.yaml, whose comments explain the values.
format: 1
duration_s: 14
warmup_s: 2
frame_s: 0.1
objective: proportional_fair
stations:
  layout: line
  sites: 4
  distance_m: 100
  origin_m: [-150, -25]
  azimuth_deg: 90
association:
  time_to_trigger_s: 0.1
  interruption_s: 0.05
array:
  columns: 2
  rows: 2
  spacing_wavelengths: 10
  pattern: {model: 3gpp, beamwidth_deg: 30}
actuator:
  mount: az_el
  acceleration_deg_s2: 40000    # high, so that the speed decides
  settle_s: 0.02
  azimuth_range_deg: [-90, 90]
  elevation_range_deg: [-60, 10]
  retarget: blend
radio:
  frequency_hz: 28e9
  bandwidth_hz: 2e8
  noise_figure_db: 7
  propagation: umi
knowledge:
  csi: statistical
device: {mean_power_w: 0.1, circuit_power_w: 0.1, max_cpu_hz: 1e9}
users:
  - trace: {file: ../../traces/highway.fcd.xml.gz, height_m: 1.5}
study:
  replications: 6
  policies:
    - {name: best_fixed, label: best_fixed, set: {actuator.mount: none}}
    - lookahead
    - ideal
  vary:
    actuator.speed_deg_s: [30, 120, 480, 2000]
