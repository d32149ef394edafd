# Twelve battery devices share four narrow beams on a weak link. No single pointing suits them all, so here
# the motors' speed decides which policy wins.
format: 1
duration_s: 9
warmup_s: 3                     # the users stand still, so a few frames reach the steady state
array: {columns: 2, rows: 2, directivity: 8}
actuator: {speed_deg_s: 720}
radio: {reference_gain_db: -60} # 20 dB more loss than free space
device:
  energy_j: 0.01                # 10 mW on average
  max_power_w: 0.2              # 23 dBm
  circuit_power_w: 0.01
  max_cpu_hz: 1e9
  capacitance: 1e-27
  path_loss_exponent: 3.5
users:
  - count: 12
