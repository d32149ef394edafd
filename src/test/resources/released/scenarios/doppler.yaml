# Fading that changes within a slot, met by planned rates and late knowledge.
duration_s: 0.8
frame_s: 0.2
array: {columns: 2, rows: 2, directivity: 8}
actuator: {speed_deg_s: 3000}
radio: {reference_gain_db: -60, fading: doppler, rate: planned, margin_db: 2, max_efficiency_bps_hz: 7}
knowledge: {delay_s: 0.02}
device: {mean_power_w: 0.01, max_power_w: 0.2, circuit_power_w: 0.01, path_loss_exponent: 3.5, rician_k: 2}
users:
  - {count: 4, mobility: {model: random_waypoint, speed_m_s: 1}}
