# One group for each model of motion. Every user has a minimum, so that each path shows in the results.
duration_s: 4
frame_s: 2
array: {columns: 2, rows: 1, directivity: 2}
actuator: {preset: dynamixel_xm430_w350}
radio: {fading: none}
device: {min_bits: 2e7}
users:
  - {count: 1, mobility: {model: random_waypoint, speed_m_s: [4, 9], pause_s: [0, 1], dimensions: 3}}
  - {count: 1, mobility: {model: random_walk, speed_m_s: 9, step_s: 1}, region: {azimuth_deg: [170, 200]}}
  - {count: 1, mobility: {model: gauss_markov, speed_m_s: 6, alpha: 0.5, dimensions: 3}}
  - {count: 1, mobility: {model: straight_pass, speed_m_s: 15, heading_deg: 40, pitch_deg: 5}}
  - {count: 1, mobility: {model: orbit, speed_m_s: 7, clockwise: true}}
  - {count: 2, mobility: {model: reference_point, speed_m_s: 5}}
