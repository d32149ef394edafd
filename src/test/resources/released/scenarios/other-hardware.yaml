# Not a shipped scenario: a study whose entries have hardware of their own.
duration_s: 2
warmup_s: 0.5
frame_s: 0.25
objective: proportional_fair
station: {position_m: [0, 0, 10], facing: {azimuth_deg: 90, elevation_deg: -10}}
array: {columns: 2, rows: 1, rf_chain_power_w: 0.2, pattern: {model: 3gpp, beamwidth_deg: 30}}
actuator: {preset: dynamixel_xl430_w250, mount: az_el}
users:
  - count: 3
    region: {radius_m: [10, 60], azimuth_deg: [5, 175], height_m: 1.5}
    mobility: random_waypoint
study:
  replications: 2
  metric: geometric_mean_rate_bps
  policies:
    - recommended
    - {name: fixed, label: digital 3x3, set: {actuator.mount: none, array.columns: 3, array.rows: 3}}
