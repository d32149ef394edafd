users:
  - {id: a, position_m: [30, 5, 20]}
  - {id: b, waypoints: [[0, 30, 5, 20], [10, 40, 5, 20]]}      # each point is time, x, y, z
  - {count: 4, region: {radius_m: [20, 50]}, mobility: {model: random_waypoint, speed_m_s: 1.4}}
  - {trace: {file: walk.csv}}
