# Six survey drones stream to an array on the ground that looks up. Each value has its reason.
format: 1
duration_s: 60
warmup_s: 5
frame_s: 1                      # at 10 m/s and 150 m, a drone moves 4 degrees a frame
objective: proportional_fair    # every drone's pictures matter
station: {position_m: [0, 0, 2], facing: up}           # on a van's roof
array: {columns: 2, rows: 2, directivity: 12, max_zenith_deg: 75}   # 17 dBi, 27 degrees wide
actuator: {preset: dynamixel_xl430_w250}               # a mid-sized servo, for antennas that catch the wind
radio:
  wavelength_m: 0.0517          # 5.8 GHz, free of licence
  bandwidth_hz: 2e7
  noise_dbm: -94                # thermal noise in 20 MHz, and a noise figure of 7 dB
  reference_gain_db: -63        # free space at 1 m, less 15 dB for the airframe, polarisation and Wi-Fi nearby
  max_efficiency_bps_hz: 6      # 64-QAM
device:
  mean_power_w: 0.05            # a sixth of the time on the air, and a little computing
  max_power_w: 0.1              # 20 dBm, within licence-free limits in many countries
  circuit_power_w: 0.1
  max_cpu_hz: 1.5e9             # a companion computer
  capacitance: 3e-28            # 1 W at 1.5 GHz
  path_loss_exponent: 2.1       # open sky
  rician_k: 10                  # little to scatter from
users:
  - id: drone
    count: 6
    region: {radius_m: [30, 250], height_m: [60, 120]} # within sight of the pilot, and below the usual ceiling
    mobility: {model: gauss_markov, speed_m_s: 10, dimensions: 3}   # a multirotor's cruise, in smooth curves
