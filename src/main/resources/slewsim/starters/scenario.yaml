# A scenario to start from. Run it with: slewsim run FILE
#
# Every key is optional, and the values here are the defaults, which are the paper's setting. Names carry their
# units. Any key can also be given on the command line, as in --set actuator.speed_deg_s=720.
format: 1
seed: 1                         # the same seed gives the same paths, fading and results
duration_s: 60
warmup_s: 0                     # frames that start earlier are left out of the summary
frame_s: 1                      # the policy makes one plan for each frame

policy: saho                    # 'slewsim policies' lists them; with options: {name: saho, fit: 0.5}

station:
  position_m: [0, 0, 0]         # z is up
  facing: up                    # or down, or {azimuth_deg: 30, elevation_deg: -20}
  power_w: 0                    # what the baseband and the server draw; it counts in bits per joule

array:
  columns: 3
  rows: 3
  spacing_wavelengths: 0.5
  directivity: 4                # the higher, the narrower and stronger each beam
  max_zenith_deg: 60            # how far an antenna can turn from the array's normal

actuator:
  mount: great_circle           # or pan_tilt
  speed_deg_s: 360
  acceleration_deg_s2: .inf
  settle_s: 0                   # the wait after each turn
  step_deg: 0                   # 0 turns smoothly
  while_moving: receive         # or mute, for hardware that hears nothing until it is ready

radio:
  wavelength_m: 0.125
  bandwidth_hz: 1e7             # the noise follows it; noise_figure_db (4) or noise_dbm changes that
  fading: quasi_static          # or none, iid, doppler

device:                         # an entry of 'users' can override these under a 'device' of its own
  #energy_j: 10                 # for each frame; under a channel such as radio.propagation: umi, a phone's 0.5 W
  #max_power_w: .inf            # there 0.2
  cycles_per_bit: 1000
  capacitance: 1e-28            # computing at f Hz draws this times f cubed, in watts
  circuit_power_w: 0.1
  overhead: 1.1                 # bits sent for each bit of a task
  max_cpu_hz: .inf
  min_bits: 0                   # for each frame
  weight: 1
  path_loss_exponent: 2.8
  rician_k: 1

users:
  - count: 4
    region: {radius_m: [20, 50], height_m: [10, 30], azimuth_deg: [-180, 180]}
    mobility: {model: stationary}     # to make them walk: {model: random_waypoint, speed_m_s: 1.4}
  # More kinds of entry:
  #- {id: kiosk, position_m: [30, 5, 20]}
  #- {id: drone, waypoints: [[0, -40, 0, 25], [60, 40, 0, 25]]}     # each is [time_s, x_m, y_m, z_m]
  #- {trace: {file: walk.csv}}                                      # 'slewsim trace walk.csv' says what it holds

# The paper assumes full buffers, perfect knowledge and an endless server. To lift an assumption, uncomment its line.
#workload: {model: poisson, tasks_per_s: 2, task_bits: 1e6, deadline_s: 3}
#edge: {cpu_hz: 5e10}
#knowledge: {csi: statistical, delay_s: 0.1, position_error_m: 2, planning_delay_s: 0.02, headroom: 0.1}
#objective: proportional_fair

# To compare policies: slewsim compare FILE --policies static,dynamic,saho --vary actuator.speed_deg_s=90,360,1440
