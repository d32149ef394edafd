format: 1
seed: 1
replication: 0
duration_s: 2
warmup_s: 0
frame_s: 1
policy:
  name: fixed
objective:
  name: sum_rate
station:
  position_m: [0, 0, 10]
  facing:
    azimuth_deg: 0
    elevation_deg: 90
array:
  columns: 1
  rows: 1
  spacing_wavelengths: 0.5
  pattern:
    model: cosine
  max_zenith_deg: 60
  rf_chain_power_w: 0
radio:
  frequency_hz: 3.5e9
  bandwidth_hz: 4e7
  max_efficiency_bps_hz: .inf
  fading: none
  rate: instant
  margin_db: 0
actuator:
  preset: none
  speed_deg_s: 360
  mount: great_circle
  acceleration_deg_s2: .inf
  settle_s: 0
  step_deg: 0
  while_moving: mute
  retarget: brake
  turns: each
  idle_power_w: 0
  moving_power_w: 0
knowledge:
  csi: instant
  delay_s: 0
  position_error_m: 0
  planning_delay_s: 0
  headroom: 0
offloading: partial
edge:
  cpu_hz: .inf
  cores: 1
  discipline: fcfs
  admission: all
device:
  energy_j: 10
  cycles_per_bit: 1000
  capacitance: 1e-28
  circuit_power_w: 0.1
  overhead: 1.1
  max_power_w: .inf
  max_cpu_hz: .inf
  min_bits: 1e7
  weight: 1
  battery_j: .inf
workload:
  model: full_buffer
users:
  - position_m: [30, 10, 20]
  - position_m: [20, -15, 15]
study:
  policies:
    - name: dynamic
      order: listed
      predict: false
      label: "slow"
      set:
        actuator:
          speed_deg_s: 200
    - name: fixed
      label: "narrow"
      set:
        array.pattern:
          model: 3gpp
          beamwidth_deg: 30
    - name: fixed
      label: "noisy"
      set:
        radio.noise_figure_db: 9
    - name: fixed
      label: "street"
      set:
        radio.propagation:
          model: umi
          los: always
          shadowing_db: 0
        radio.scatter: direct
  vary:
    station.facing:
      - azimuth_deg: 0
      - azimuth_deg: 0
        elevation_deg: 30
  replications: 2
  baseline: "slow"
  metric: mean_rate_bps
