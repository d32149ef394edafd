duration_s: 12
frame_s: 0.1
policy: lookahead
stations:
  - {id: west, position_m: [0, 0, 10], facing: {azimuth_deg: 0, elevation_deg: -10}}
  - {id: east, position_m: [200, 0, 10], facing: {azimuth_deg: 180, elevation_deg: -10}, array: {rows: 4}}
array: {rows: 2, columns: 2, pattern: 3gpp}
actuator: {mount: az_el}
radio: {frequency_hz: 3.5e9, propagation: umi}
device: {mean_power_w: 0.1, max_power_w: 0.2}
users:
  - {id: car, waypoints: [[0, 20, 10, 1.5], [12, 180, 10, 1.5]]}
  - {id: kiosk, position_m: [150, -20, 1.5], station: east}
