stations:
  layout: hexagonal
  sites: 7
  sectors: 3
  overrides: {s0a: {policy: lookahead}}
