# How narrow should the beams be? A narrow one gains more, but misses a user who has moved, or is not where the
# station believes. The users of crowd.yaml, on the move, with motors so fast that turning costs little.
format: 1
duration_s: 20
warmup_s: 2
actuator: {speed_deg_s: 6000}
array: {columns: 2, rows: 2}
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
  policies: [dynamic, {name: dynamic, predict: true, label: predicting}]
  vary:
    array.directivity: 1..256:9:log
    knowledge.position_error_m: [0, 3, 10]
    users.0.mobility.speed_m_s: [1.4, 10]
  replications: 10
