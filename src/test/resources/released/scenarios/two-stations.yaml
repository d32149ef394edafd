# A car takes its tasks from one station to the next, which has other hardware.
format: 1
duration_s: 3
frame_s: 0.1
objective: deadlines
stations:
  - {id: west, position_m: [0, 0, 10], facing: {azimuth_deg: 0, elevation_deg: -10}}
  - {id: east, position_m: [120, 0, 10], facing: {azimuth_deg: 180, elevation_deg: -10}, array: {rows: 1}, edge: {cores: 2}}
association: {interruption_s: 0.05}
array: {rows: 2, columns: 2, pattern: 3gpp}
actuator: {mount: az_el}
radio: {frequency_hz: 3.5e9, propagation: umi}
device: {mean_power_w: 0.1, max_power_w: 0.2}
workload: {model: poisson, tasks_per_s: 10, task_bits: 2e5, deadline_s: 0.4}
edge: {cpu_hz: 1e10}
users:
  - {id: car, waypoints: [[0, 20, 10, 1.5], [3, 110, 10, 1.5]]}
  - {id: kiosk, position_m: [90, -20, 1.5], station: east}
