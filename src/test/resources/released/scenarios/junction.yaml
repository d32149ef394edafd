# Cars, buses and pedestrians at traffic lights (a SUMO trace) send to a mast at the corner. Each value has its reason.
format: 1
frame_s: 0.25                   # a car covers 3.5 m, a fraction of a beam's footprint
objective: proportional_fair    # with capped power, the most bits would come from serving the nearest user alone
station: {position_m: [8, 8, 15], facing: down}        # a lighting mast
array: {columns: 3, rows: 2, directivity: 6, max_zenith_deg: 75}    # 14 dBi, 39 degrees wide
actuator: {preset: dynamixel_xl330_m077, mount: pan_tilt}           # two fast servos an antenna
radio:
  wavelength_m: 0.0508          # 5.9 GHz, the band for road traffic
  bandwidth_hz: 1e7             # one channel there
  noise_dbm: -95                # thermal noise in 10 MHz, and a noise figure of 9 dB
  reference_gain_db: -63        # free space at 1 m, less 15 dB for cables, other vehicles and interference
  max_efficiency_bps_hz: 6      # 64-QAM
knowledge:
  csi: statistical              # at these speeds the fading changes in a millisecond or two
  delay_s: 0.1                  # positions come from messages sent ten times a second
  position_error_m: 1.5         # satellite positioning in a town
device:
  mean_power_w: 0.05            # a tenth to a fifth of the time on the air
  max_power_w: 0.2              # 23 dBm
  circuit_power_w: 0.1
  max_cpu_hz: 1e9               # what the on-board unit has to spare
  capacitance: 1e-28            # 0.1 W at 1 GHz
  path_loss_exponent: 2.7       # a street with a clear view
  rician_k: 3
users:
  - trace:
      file: ../traces/junction.fcd.xml.gz
      height_m: 1.5             # a car's roof
      coverage_m: 50            # farther away, the next mast takes over
