# Twelve battery cameras in a yard each take two pictures a second, which must be classified within two seconds.
# Their own processors cannot keep up, so the antennas decide how many deadlines are met. Each value has its reason.
format: 1
duration_s: 60
warmup_s: 5
frame_s: 0.5                    # a task waits half a frame for its plan, so frames are well under the deadline
station: {position_m: [0, 0, 20], facing: down}        # under a crane's jib
array: {columns: 2, rows: 2, directivity: 8, max_zenith_deg: 70}    # 15 dBi, 34 degrees wide
actuator:                       # a fast hobby servo, without a ramp, so that speed_deg_s alone can be varied
  speed_deg_s: 1500
  idle_power_w: 0.085           # as the preset dynamixel_xl330_m077
  moving_power_w: 1.85
radio:
  wavelength_m: 0.125           # 2.4 GHz
  bandwidth_hz: 5e6
  noise_dbm: -100               # thermal noise in 5 MHz, and a noise figure of 7 dB
  reference_gain_db: -60        # free space at 1 m, less 20 dB for chip antennas, housings and clutter
  max_efficiency_bps_hz: 8      # 256-QAM
device:
  mean_power_w: 0.005           # seven weeks on one lithium cell of 6 Wh
  max_power_w: 0.1              # 20 dBm
  circuit_power_w: 0.02
  max_cpu_hz: 2e8               # a microcontroller
  capacitance: 5e-27            # 40 mW at 200 MHz
  path_loss_exponent: 3.3       # among containers
workload:
  model: poisson                # pictures are set off by motion
  tasks_per_s: 2
  task_bits: 1e6                # a JPEG of 125 kB
  deadline_s: 2
edge: {cpu_hz: 3e10}            # ten cores; the tasks load them by four fifths
users:
  - id: camera
    count: 12
    region: {radius_m: [10, 45], height_m: [2, 4]}     # on poles and walls
