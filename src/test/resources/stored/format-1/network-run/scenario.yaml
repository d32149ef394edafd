format: 1
seed: 1
replication: 0
duration_s: 3
warmup_s: 0
frame_s: 0.5
policy:
  name: dynamic
  order: listed
  predict: false
objective:
  name: sum_rate
stations:
  - id: west
    position_m: [0, 0, 10]
    facing:
      azimuth_deg: 0
      elevation_deg: -10
  - id: east
    position_m: [120, 0, 10]
    facing:
      azimuth_deg: 180
      elevation_deg: 90
    array:
      pattern:
        model: 3gpp
        peak_dbi: 8
        beamwidth_deg: 40
        floor_db: 30
array:
  columns: 1
  rows: 1
  spacing_wavelengths: 0.5
  pattern:
    model: 3gpp
    peak_dbi: 8
    beamwidth_deg: 20
    floor_db: 30
  rf_chain_power_w: 0
radio:
  frequency_hz: 3.5e9
  bandwidth_hz: 1e8
  noise_dbm: -100
  max_efficiency_bps_hz: .inf
  fading: none
  rate: instant
  margin_db: 0
  combining: mrc
  far_error_db: 0.1
actuator:
  preset: none
  speed_deg_s: 200
  mount: az_el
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
association:
  measure: aimed
  hysteresis_db: 3
  time_to_trigger_s: 0
  interruption_s: 0
device:
  energy_j: 10
  cycles_per_bit: 1000
  capacitance: 1e-28
  circuit_power_w: 0.1
  overhead: 1.1
  max_power_w: .inf
  max_cpu_hz: .inf
  min_bits: 0
  weight: 1
  path_loss_exponent: 2.8
  rician_k: 1
  battery_j: .inf
workload:
  model: full_buffer
users:
  - station: west
    id: a
    position_m: [30, 10, 1.5]
  - station: east
    id: b
    waypoints:
      - [0, 100, -10, 1.5]
      - [4, 90, 10, 1.5]
