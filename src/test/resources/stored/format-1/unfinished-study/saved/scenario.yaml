format: 1
seed: 5
replication: 0
duration_s: 3
warmup_s: 0
frame_s: 1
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
  directivity: 4
  max_zenith_deg: 60
radio:
  wavelength_m: 0.125
  bandwidth_hz: 10000000
  noise_dbm: -100
  max_efficiency_bps_hz: .inf
  fading: quasi_static
  rate: instant
  margin_db: 0
actuator:
  preset: none
  speed_deg_s: 90
  mount: great_circle
  acceleration_deg_s2: .inf
  settle_s: 0
  step_deg: 0
  while_moving: mute
  idle_power_w: 0
  moving_power_w: 0
knowledge:
  csi: instant
  delay_s: 0
  position_error_m: 0
  planning_delay_s: 0
  headroom: 0
edge:
  cpu_hz: .inf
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
workload:
  model: full_buffer
users:
  - count: 3
    region:
      radius_m: [20, 50]
      height_m: [10, 30]
      azimuth_deg: [-180, 180]
    mobility:
      model: random_waypoint
      speed_m_s: 1.4
      pause_s: 0
      dimensions: 2
study:
  policies:
    - name: fixed
      label: "fixed"
    - name: dynamic
      order: shortest
      predict: false
      label: "dynamic"
    - name: saho
      order: shortest
      fit: 1
      resolve_after_m: 0
      search: best
      predict: false
      label: "saho"
  vary:
    actuator.speed_deg_s: [90, 3600]
  replications: 3
  baseline: "fixed"
  metric: mean_rate_bps
