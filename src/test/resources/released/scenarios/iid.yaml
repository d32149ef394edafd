# Independent fading, and positions that are old and wrong. A static pointing takes time to solve.
seed: 7
replication: 2
duration_s: 3
frame_s: 0.5
objective: {name: proportional_fair, window_frames: 3}
array: {columns: 2, rows: 2, directivity: 8}
actuator: {speed_deg_s: 1500, settle_s: 0.005}
radio: {reference_gain_db: -60, fading: iid}
knowledge: {csi: statistical, delay_s: 0.3, position_error_m: 2, planning_delay_s: 0.7}
device: {mean_power_w: 0.01, max_power_w: 0.2, circuit_power_w: 0.01, path_loss_exponent: 3.5, rician_k: 0}
users:
  - {count: 4, mobility: {model: gauss_markov, speed_m_s: 8}}
