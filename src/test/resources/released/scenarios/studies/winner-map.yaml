# Which policy wins, at each speed of the users and of the motors? The users of crowd.yaml, on the move.
format: 1
duration_s: 9
warmup_s: 3
array: {columns: 2, rows: 2, directivity: 8}
radio: {reference_gain_db: -60}
device:
  mean_power_w: 0.01
  max_power_w: 0.2
  circuit_power_w: 0.01
  max_cpu_hz: 1e9
  capacitance: 1e-27
  path_loss_exponent: 3.5
users:
  - count: 12
    mobility: {model: random_waypoint}
study:
  policies: [static, dynamic, guarded, staggered]
  vary:
    actuator.speed_deg_s: [30, 120, 500, 1000, 2000, 8000]
    users.0.mobility.speed_m_s: [0.3, 1.4, 5, 15]
  replications: 10
