users:
  - {id: kiosk, position_m: [30, 5, 20]}
  - {id: bus, waypoints: [[0, -60, 10, 2], [12, 60, 10, 2]]}
  - id: ped
    count: 8
    region: {radius_m: [5, 40], height_m: 1.5}
    mobility: {model: random_waypoint, speed_m_s: [1, 1.8], pause_s: [0, 20]}
  - trace: {file: junction.fcd.xml.gz, height_m: 1.5}
