# Is turning worth it? The street of street-mmwave.yaml, whose comments give the reason for each value, on real servos.
# Horns that turn meet the same horns pointed once, and digital and analog arrays of the same aperture or as many RF chains.
format: 1
duration_s: 30
warmup_s: 2
frame_s: 0.25
objective: proportional_fair
station:
  position_m: [0, 0, 10]
  facing: {azimuth_deg: 90, elevation_deg: -10}
array:
  columns: 2
  rows: 2
  spacing_wavelengths: 10
  rf_chain_power_w: 0.2         # assumed, for an amplifier, a mixer and converters
  pattern:
    model: 3gpp
    beamwidth_deg: 30
actuator:
  preset: dynamixel_xl430_w250
  mount: az_el
  azimuth_range_deg: [-90, 90]
  elevation_range_deg: [-60, 10]
  retarget: blend
radio:
  frequency_hz: 28e9
  bandwidth_hz: 2e8
  noise_figure_db: 7
  propagation: umi
  streams: 4
knowledge:
  csi: statistical
device:
  mean_power_w: 0.05
  circuit_power_w: 0.1
  max_cpu_hz: 1e9
  capacitance: 1e-28
users:
  - id: walker
    count: 5
    region: {radius_m: [10, 60], azimuth_deg: [5, 175], height_m: 1.5}
    mobility: {model: random_waypoint, speed_m_s: [0.8, 1.6]}
  - id: car
    count: 3
    region: {radius_m: [10, 100], azimuth_deg: [5, 175], height_m: 1.5}
    mobility: {model: straight_pass, heading_deg: 0, speed_m_s: [8, 14]}
study:
  replications: 10
  metric: geometric_mean_rate_bps
  baseline: 4 fixed horns
  policies:
    - {name: best_fixed, label: 4 fixed horns, set: {actuator.mount: none}}
    - {name: lookahead, label: 4 turning horns}
    # The four horns' gains add up to 118. So do those of 36 elements of 5.2 dBi, which is what a half-wave cell gives.
    - name: fixed
      label: digital 6x6
      set:
        actuator.mount: none
        radio.streams: 8
        array.columns: 6
        array.rows: 6
        array.spacing_wavelengths: 0.5
        array.pattern.beamwidth_deg: 90
    - name: fixed
      label: digital 2x2
      set:
        actuator.mount: none
        array.columns: 2
        array.rows: 2
        array.spacing_wavelengths: 0.5
        array.pattern.beamwidth_deg: 90
    # The same aperture again, behind one RF chain. The 20 mW of a phase shifter and its amplifier are assumed.
    - name: fixed
      label: analog 6x6
      set:
        actuator.mount: none
        radio.streams: 1
        radio.combining: analog
        array.columns: 6
        array.rows: 6
        array.spacing_wavelengths: 0.5
        array.element_power_w: 0.02
        array.pattern.beamwidth_deg: 90
    - name: lookahead
      label: 1 turning horn
      set:
        radio.streams: 1
        array.columns: 1
        array.rows: 1
        array.pattern.beamwidth_deg: 15
  vary:
    device.mean_power_w: [0.05, 0.5]
