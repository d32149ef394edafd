# How much rate does a joule of motor energy buy? The street of street-mmwave.yaml, on a link that is 10 dB weaker.
# Rank it with --metric motor_energy_j for the other half of the frontier.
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
radio: {frequency_hz: 28e9, bandwidth_hz: 2e8, noise_figure_db: 17, propagation: umi}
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
  replications: 8
  policies:
    - {name: best_fixed, label: best_fixed, set: {actuator.mount: none}}
    - lookahead
  vary:
    policy.bits_per_joule: [1e5, 1e6, 3e6, 1e7, 3e7, 1e8]
