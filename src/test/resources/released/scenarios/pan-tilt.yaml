# Stepped two-axis motors that receive while they turn, on a tilted array.
duration_s: 4
station: {position_m: [0, 0, 5], facing: {azimuth_deg: 30, elevation_deg: 70}}
array: {columns: 3, rows: 1, directivity: 6, max_zenith_deg: 70, spacing_wavelengths: 2}
actuator: {mount: pan_tilt, speed_deg_s: 900, acceleration_deg_s2: 9000, settle_s: 0.01, step_deg: 1.8,
           while_moving: receive, idle_power_w: 0.1, moving_power_w: 2}
radio: {reference_gain_db: -60}
device: {energy_j: 0.01, max_power_w: 0.2, circuit_power_w: 0.01, path_loss_exponent: 3.5}
users:
  - {count: 5, mobility: {model: random_waypoint, speed_m_s: 6}}
