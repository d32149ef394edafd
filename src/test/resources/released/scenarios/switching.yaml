# Watch saho change its mind. Three drones fly close together, fan out around the station, and gather again,
# twice. While they are close, each turn fits its slot and the frames are dynamic. While they are apart, the
# turns take longer than the slots, and saho falls back to the static pointing.
format: 1
duration_s: 120
policy: saho
actuator: {speed_deg_s: 180}
radio: {fading: none}           # so that only the geometry moves the rate
users:                          # waypoints are [time_s, x, y, z]
  - id: left
    waypoints: [[0, 20, 3, 25], [10, 20, 3, 25], [30, -12, 25, 25], [40, -12, 25, 25], [60, 20, 3, 25],
                [70, 20, 3, 25], [90, -12, 25, 25], [100, -12, 25, 25], [120, 20, 3, 25]]
  - id: middle
    position_m: [22, 0, 25]
  - id: right
    waypoints: [[0, 20, -3, 25], [10, 20, -3, 25], [30, -12, -25, 25], [40, -12, -25, 25], [60, 20, -3, 25],
                [70, 20, -3, 25], [90, -12, -25, 25], [100, -12, -25, 25], [120, 20, -3, 25]]
