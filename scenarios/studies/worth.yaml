# What is turning worth, by the strength of the link and the width of the beam? The street of street-mmwave.yaml.
# More noise stands for any loss: of range, of walls or of a weaker device.
format: 1
duration_s: 16
warmup_s: 2
frame_s: 0.25
objective: proportional_fair
station: {position_m: [0, 0, 10], facing: {azimuth_deg: 90, elevation_deg: -10}}
array: {columns: 2, rows: 2, spacing_wavelengths: 10, pattern: {model: 3gpp, beamwidth_deg: 30}}
actuator:
  preset: dynamixel_xl430_w250
  mount: az_el
  azimuth_range_deg: [-90, 90]
  elevation_range_deg: [-60, 10]
  retarget: blend
radio: {frequency_hz: 28e9, bandwidth_hz: 2e8, noise_figure_db: 7, propagation: umi}
knowledge: {csi: statistical}
device: {mean_power_w: 0.05, circuit_power_w: 0.1, max_cpu_hz: 1e9}
users:
  - id: walker
    count: 5
    region: {radius_m: [10, 60], azimuth_deg: [5, 175], height_m: 1.5}
    mobility: {model: random_waypoint, speed_m_s: [0.8, 1.6]}
  - id: car
    count: 3
    region: {radius_m: [10, 100], azimuth_deg: [5, 175], height_m: 1.5}
    mobility: {model: straight_pass, heading_deg: 0, speed_m_s: [8, 14]}
study:
  replications: 6
  policies:
    - {name: best_fixed, label: best_fixed, set: {actuator.mount: none}}
    - {name: lookahead, label: 51 deg/s, set: {actuator.preset: flir_ptu_d300}}
    - {name: lookahead, label: 342 deg/s}
    - {name: lookahead, label: 2298 deg/s, set: {actuator.preset: dynamixel_xl330_m077}}
    - ideal
  vary:
    extra_loss_db:
      - {label: 0, set: {radio.noise_figure_db: 7}}
      - {label: 10, set: {radio.noise_figure_db: 17}}
      - {label: 20, set: {radio.noise_figure_db: 27}}
    array.pattern.beamwidth_deg: [10, 30, 60]
