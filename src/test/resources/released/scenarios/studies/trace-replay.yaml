# The policies on recorded motion: the traffic of junction-trace.yaml, with the devices of crowd.yaml.
# Every replication replays the same paths, so the intervals cover the fading alone.
format: 1
duration_s: 60
station: {position_m: [8, 8, 25], facing: down}
actuator: {speed_deg_s: 720}
array: {columns: 2, rows: 2, directivity: 8}
radio: {reference_gain_db: -60}
device:
  mean_power_w: 0.01
  max_power_w: 0.2
  circuit_power_w: 0.01
  max_cpu_hz: 1e9
  capacitance: 1e-27
  path_loss_exponent: 3.5
users:
  - trace:
      file: ../../traces/junction.fcd.xml.gz
      height_m: 1.5
      coverage_m: 50
study:
  policies: [static, fixed, fan, dynamic, saho, adaptive, guarded, staggered, ideal]
  replications: 10
