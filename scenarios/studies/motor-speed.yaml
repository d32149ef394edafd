# How fast must the motors be before turning to each user pays? The twelve still users of crowd.yaml.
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
study:
  policies: [static, dynamic, saho, staggered, ideal]
  vary:
    actuator.speed_deg_s: [60, 120, 240, 360, 500, 720, 1000, 1500, 3000, 6000]
  replications: 20
