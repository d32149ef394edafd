seed: 5
duration_s: 3
array: {columns: 2, rows: 1}
users: [{count: 3, mobility: {model: random_waypoint, speed_m_s: 1.4}}]
study:
  policies: [fixed, dynamic, saho]
  vary: {actuator.speed_deg_s: [90, 3600]}
  replications: 3
