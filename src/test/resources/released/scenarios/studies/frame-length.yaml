# How long should a frame be? A short one is spent turning; in a long one, users leave the beams that were planned.
# Energy is given as a mean power, so every frame length gets the same.
format: 1
duration_s: 24
warmup_s: 8                     # a whole number of frames of every length
actuator: {speed_deg_s: 720}
array: {columns: 2, rows: 2, directivity: 8}
radio:
  reference_gain_db: -60
  fading: none                  # fading that held for a whole frame would flatter the long ones
device:
  mean_power_w: 0.01
  max_power_w: 0.2
  circuit_power_w: 0.01
  max_cpu_hz: 1e9
  capacitance: 1e-27
  path_loss_exponent: 3.5
users:
  - count: 12
    mobility: {model: random_waypoint, speed_m_s: 3}
study:
  policies: [static, dynamic, saho, guarded, staggered]
  vary:
    frame_s: 0.25..8:6:log
  replications: 10
