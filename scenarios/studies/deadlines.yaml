# How fast must the motors be for tasks to meet their deadlines? The cameras of iot-crowd.yaml, which gives the
# reason for each value.
format: 1
duration_s: 20
warmup_s: 5
frame_s: 0.5
station: {position_m: [0, 0, 20], facing: down}
array: {columns: 2, rows: 2, directivity: 8, max_zenith_deg: 70}
radio:
  wavelength_m: 0.125
  bandwidth_hz: 5e6
  noise_dbm: -100
  reference_gain_db: -60
  max_efficiency_bps_hz: 8
device:
  mean_power_w: 0.005
  max_power_w: 0.1
  circuit_power_w: 0.02
  max_cpu_hz: 2e8
  capacitance: 5e-27
  path_loss_exponent: 3.3
workload:
  model: poisson
  tasks_per_s: 2
  task_bits: 1e6
  deadline_s: 2
edge: {cpu_hz: 3e10}
users:
  - id: camera
    count: 12
    region: {radius_m: [10, 45], height_m: [2, 4]}
study:
  policies: [best_fixed, fixed, static, dynamic, guarded, lookahead, ideal]
  vary:
    actuator.speed_deg_s: [120, 360, 1000, 4000]
  replications: 8
