array: {columns: 3, rows: 3, rf_chain_power_w: 0.25}
actuator: {preset: dynamixel_xm430_w350, mount: pan_tilt}
study:
  policies:
    - {name: fixed, label: digital 9x9, set: {array.columns: 9, array.rows: 9, actuator.mount: none}}
    - lookahead
  metric: bits_per_joule
