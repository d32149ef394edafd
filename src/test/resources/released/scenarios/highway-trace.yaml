# A motorway, simulated by SUMO, seen from a mast beside it. A car crosses the array's view in a few seconds, so
# frames are short. Try --set frame_s=1: plans then go stale before their slots come.
format: 1
frame_s: 0.2
station:
  position_m: [0, -40, 15]
  facing: {azimuth_deg: 90, elevation_deg: -20}
device: {mean_power_w: 10}      # the paper's 10 J a second, whatever the frame's length
users:
  - trace: {file: ../traces/highway.fcd.xml.gz, height_m: 1.5, coverage_m: 80}
