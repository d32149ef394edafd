# The usual setting of papers on rotatable antennas: users send at once to an MMSE receiver, past a few scatterers, and the
# station maximises the worst of them. How much of the gain over fixed antennas survives moving users and real motors?
format: 1
duration_s: 6
warmup_s: 2
frame_s: 0.1
objective: max_min
station:
  position_m: [0, 0, 10]
  facing: {azimuth_deg: 0, elevation_deg: -10}
array: {columns: 3, rows: 3}
radio:
  streams: 4
  frequency_hz: 2.4e9
  noise_dbm: -80
  max_efficiency_bps_hz: .inf
  propagation: {model: ray_traced, ground: none}
  scatterers:
    - {position_m: [18, -22, 4], rcs_m2: 100, phase_deg: 40}
    - {position_m: [34, -9, 8], rcs_m2: 100, phase_deg: 250}
    - {position_m: [41, 14, 3], rcs_m2: 100, phase_deg: 130}
    - {position_m: [15, 27, 6], rcs_m2: 100, phase_deg: 320}
device: {max_power_w: 0.01, max_cpu_hz: 0}
users:
  - count: 4
    region: {radius_m: [30, 60], azimuth_deg: [-70, 70], height_m: 1.5}
study:
  replications: 20
  baseline: fixed
  policies:
    - {name: fixed, label: fixed, set: {actuator.mount: none}}
    - {name: best_fixed, label: best_fixed, set: {actuator.mount: none}}
    - {name: lookahead, label: no turning time, set: {actuator: {speed_deg_s: .inf}}}
    - {name: lookahead, label: servos, set: {actuator.preset: dynamixel_xl430_w250}}
    - {name: lookahead, label: pan-tilt units, set: {actuator.preset: flir_ptu_d300}}
  vary:
    array.directivity: [4, 20]
    speed_m_s:
      - {label: 0, set: {users.0.mobility: stationary}}
      - {label: 1.4, set: {users.0.mobility: {model: random_waypoint, speed_m_s: 1.4}}}
      - {label: 15, set: {users.0.mobility: {model: random_waypoint, speed_m_s: 15}}}
