study:
  policies:
    - {name: fixed, label: local only, set: {offloading: local}}
    - lookahead
