duration_s: 20
actuator: {speed_deg_s: 720}
users: [{count: 8, mobility: random_waypoint}]
