format: 1
seed: 1
replication: 0
duration_s: 2
warmup_s: 0
frame_s: 0.25
policy:
  name: fixed
objective:
  name: sum_rate
station:
  position_m: [0, 0, 0]
  facing: up
array:
  columns: 2
  rows: 1
  spacing_wavelengths: 0.5
  pattern:
    model: cosine
  directivity: 4
  max_zenith_deg: 60
  rf_chain_power_w: 0
radio:
  wavelength_m: 0.125
  bandwidth_hz: 1e6
  noise_dbm: -100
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
  cpu_hz: 2e10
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
  min_bits: 0
  weight: 1
  path_loss_exponent: 2.8
  rician_k: 1
  battery_j: .inf
workload:
  model: poisson
  deadline_s: 0.6
  tasks_per_s: 3
  task_bits: 2e6
  sizes: fixed
users:
  - id: a
    position_m: [10, 0, 30]
  - id: b
    waypoints:
      - [0, -20, 5, 30]
      - [1.3, -10, 5, 30]
