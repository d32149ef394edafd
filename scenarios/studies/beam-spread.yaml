# What does turning gain, as beams narrow and scatter widens? Eight still users in the street of street-mmwave.yaml.
# A beam h by v degrees peaks at 8 + 10 lg(65 * 65 / hv) dBi, over a floor of -22 dBi, so all radiate about alike.
format: 1
duration_s: 2
warmup_s: 1                     # the users stand still, so the antennas turn once
station: {position_m: [0, 0, 10], facing: {azimuth_deg: 90, elevation_deg: -10}}
array: {columns: 2, rows: 2, spacing_wavelengths: 10, pattern: {model: 3gpp}}
actuator: {preset: dynamixel_xl430_w250, mount: az_el}
radio:
  frequency_hz: 28e9
  bandwidth_hz: 2e8
  noise_figure_db: 7
  fading: none
  propagation: {model: umi, shadowing_db: 0}           # shadows would only widen the intervals
  scatter: {azimuth_spread_deg: 15, elevation_spread_deg: 3}
device:
  mean_power_w: 0.02            # too little for one user to fill the frame, so all are worth serving
  circuit_power_w: 0.1
  max_cpu_hz: 1e9
  capacitance: 1e-28
users:
  - count: 8
    region: {radius_m: [30, 100], azimuth_deg: [30, 150], height_m: 1.5}
study:
  policies:
    - {name: fixed, label: fixed 65, set: {actuator.mount: none}}
    - name: fixed               # a sector can be narrow in elevation without turning
      label: fixed 65x10
      set:
        actuator.mount: none
        array.pattern.beamwidth_deg: [65, 10]
    - name: static
      label: static 25
      set: {array.pattern.beamwidth_deg: 25}
    - name: static
      label: static 10
      set: {array.pattern.beamwidth_deg: 10}
    - name: ideal
      label: ideal 25
      set: {array.pattern.beamwidth_deg: 25}
    - name: ideal
      label: ideal 10
      set: {array.pattern.beamwidth_deg: 10}
  vary:
    radio.scatter.azimuth_spread_deg: [2, 5, 15, 40]
    radio.propagation.los: [always, never]
  baseline: fixed 65x10
  replications: 6
