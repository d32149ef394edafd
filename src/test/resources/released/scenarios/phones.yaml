# Eight walkers whose phones make bursts of tasks that are due in 20 to 100 ms, as in augmented reality.
format: 1
duration_s: 10
warmup_s: 1
frame_s: 0.005 # well below the deadlines, since a task waits for the next plan
objective: deadlines
policy: {name: static, resolve_after_m: 2}
station: {position_m: [0, 0, 12], facing: down}
array: {columns: 2, rows: 2, directivity: 8, max_zenith_deg: 75}
actuator: {preset: dynamixel_xl330_m077}
radio:
  wavelength_m: 0.0857 # 3.5 GHz
  bandwidth_hz: 2e7
  noise_dbm: -94 # thermal noise in 20 MHz, and a noise figure of 7 dB
  reference_gain_db: -63 # free space at 1 m, less 20 dB for bodies and obstacles
  max_efficiency_bps_hz: 7.4 # 256-QAM
device:
  mean_power_w: 0.5
  max_power_w: 0.2 # 23 dBm
  max_cpu_hz: 1.5e9 # a task takes 13 ms, so a phone can do 75 a second
  cycles_per_bit: 500
  path_loss_exponent: 3
  rician_k: 3
workload:
  model: bursty
  tasks_per_s: 20 # the mean; four times as many during a burst
  on_s: 0.25
  off_s: 0.75
  task_bits: 4e4
  deadline_s: [0.02, 0.1]
edge: {cpu_hz: 3e9, cores: 2} # 300 tasks a second
users:
  - id: phone
    count: 8
    region: {radius_m: [5, 40], height_m: 1.5}
    mobility: {model: random_waypoint, speed_m_s: 1.4}
