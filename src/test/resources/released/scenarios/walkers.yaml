# The paper's setting, but its four users walk. Their channels change from frame to frame, so the static
# pointing is solved again each time it is used. Try --policy static, or --set actuator.speed_deg_s=2000.
format: 1
duration_s: 120
warmup_s: 5                     # the antennas start upright; leave their first turn out of the summary
users:
  - count: 4
    mobility: {model: random_waypoint, speed_m_s: 1.4}
