study:
  policies:
    - static
    - saho
    - {name: saho, fit: 0.25, label: careful}
  vary:
    actuator.speed_deg_s: 60..6000:5:log
    actuator.mount: [great_circle, pan_tilt]
  replications: 20
