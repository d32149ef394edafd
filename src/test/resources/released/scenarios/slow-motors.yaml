# Moves outlast their slots and frames, and are overtaken. Users have minimums and weights, and come and go.
duration_s: 3
frame_s: 0.5
array: {columns: 2, rows: 2, peak_gain: 12}
actuator: {speed_deg_s: 90, acceleration_deg_s2: 400, settle_s: 0.05, step_deg: 2, while_moving: receive}
radio: {reference_gain_db: -60}
device: {energy_j: 0.01, max_power_w: 0.2, circuit_power_w: 0.01, path_loss_exponent: 3.5, min_bits: 1e6}
users:
  - {id: still, position_m: [20, 5, 20], device: {weight: 2}, fading_power: [0.5, 1, 1.5, 2]}
  - {id: leaves, waypoints: [[0, -20, 10, 15], [1.7, -10, 20, 15]]}
  - {id: joins, waypoints: [[0.8, 0, -30, 25], [3, 15, -25, 25]], device: {max_cpu_hz: 0}}
  - {id: far, waypoints: [[2, 400, 0, 30], [3, 400, 5, 30]], device: {min_bits: 1e8}}
