# A small study with a clear winner at each end, and so a break-even.
duration_s: 3
warmup_s: 1
array: {columns: 2, rows: 1, directivity: 8}
radio: {reference_gain_db: -60}
device: {mean_power_w: 0.01, max_power_w: 0.2, circuit_power_w: 0.01, path_loss_exponent: 3.5}
users:
  - count: 6
study:
  policies: [static, {name: dynamic, order: listed, label: listed}]
  vary:
    actuator.speed_deg_s: 200..20000:3:log
  replications: 5
  baseline: listed
  metric: mean_rate_bps
