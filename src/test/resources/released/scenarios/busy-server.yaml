# Each kind of workload, with an edge server that cannot keep up, and a user who leaves with tasks waiting.
duration_s: 4
warmup_s: 0.5
frame_s: 0.5
array: {columns: 2, rows: 2, directivity: 8}
actuator: {speed_deg_s: 1500}
radio: {reference_gain_db: -60, rate: planned, margin_db: 1}
knowledge: {headroom: 0.2}
device: {mean_power_w: 0.01, max_power_w: 0.2, circuit_power_w: 0.01, max_cpu_hz: 5e8, path_loss_exponent: 3.5}
edge: {cpu_hz: 1.2e10}
users:
  - count: 3
    mobility: {model: random_waypoint}
    workload: {model: poisson, tasks_per_s: 2, task_bits: 2e6, sizes: exponential, deadline_s: 1.2}
  - id: leaves
    waypoints: [[0, -20, 10, 15], [2.2, -10, 20, 15]]
    workload: {model: periodic, tasks_per_s: 3, task_bits: 1e6, offset_s: 0.1}
  - id: listed
    position_m: [10, -25, 20]
    workload: {model: csv, file: busy-server.csv, deadline_s: 2}
