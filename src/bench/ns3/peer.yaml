# What channel.cc does in ns-3. slewsim also schedules the users, integrates their bits and writes its files.
format: 1
duration_s: 300
frame_s: 0.01
policy: fixed
station: {position_m: [0, 0, 10], facing: {azimuth_deg: 0}}
array: {columns: 2, rows: 2, pattern: 3gpp}
radio: {frequency_hz: 28e9, propagation: umi}
users:
  - count: 8
    region: {radius_m: [10, 60], azimuth_deg: [-60, 60], height_m: 1.5}
    mobility: {model: random_waypoint, speed_m_s: 1.4}
