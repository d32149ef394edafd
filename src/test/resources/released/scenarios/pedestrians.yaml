# Eight people with phones cross a square, under an array that looks down from a mast. Each value has its reason.
format: 1
duration_s: 60
warmup_s: 5
frame_s: 0.5                    # long enough for a servo to turn, short enough that a walker stays in the beam
objective: proportional_fair    # with capped power, the most bits would come from serving one user alone
station: {position_m: [0, 0, 12], facing: down}        # a tall lamp post
array: {columns: 2, rows: 2, directivity: 8, max_zenith_deg: 75}    # 15 dBi, 34 degrees wide: a small horn
actuator: {preset: dynamixel_xl330_m077}               # a fast hobby servo
radio:
  wavelength_m: 0.0857          # 3.5 GHz
  bandwidth_hz: 2e7
  noise_dbm: -94                # thermal noise in 20 MHz, and a noise figure of 7 dB
  reference_gain_db: -63        # free space at 1 m, less 20 dB for the body, the phone's antenna and interference
  max_efficiency_bps_hz: 7.4    # 256-QAM at a code rate of 0.93
device:
  mean_power_w: 0.05            # what an app may draw without warming the phone
  max_power_w: 0.2              # 23 dBm, a handset's usual limit
  circuit_power_w: 0.1          # the modem while it sends
  max_cpu_hz: 2e9
  capacitance: 1e-28            # 0.8 W at 2 GHz
  path_loss_exponent: 3         # between open ground and a built-up street
  rician_k: 3                   # mostly a clear view of the mast
users:
  - id: walker
    count: 8
    region: {radius_m: [5, 40], height_m: [1.5, 1.5]}
    mobility: {model: random_waypoint, speed_m_s: 1.4} # an ordinary walking pace
