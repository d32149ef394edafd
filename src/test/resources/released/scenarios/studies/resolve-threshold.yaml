# How far may users walk before the static pointing is solved again? The scenario of walkers.yaml.
# Rank it with --metric resolves to see what each threshold saves.
format: 1
duration_s: 120
warmup_s: 5
users:
  - count: 4
    mobility: {model: random_waypoint, speed_m_s: 1.4}
study:
  policies:
    - {name: static, resolve_after_m: 0, label: every frame}
    - {name: static, label: past the threshold}
  vary:
    policy.resolve_after_m: 1..64:7:log
  replications: 10
