# Cars, buses and pedestrians at traffic lights, simulated by SUMO, under a mast at the junction's corner.
# Users come and go, and each arrival or departure makes the static pointing be solved again.
format: 1
station: {position_m: [8, 8, 25], facing: down}
users:
  - trace:
      file: ../traces/junction.fcd.xml.gz
      height_m: 1.5             # the trace is flat
      coverage_m: 50            # farther from the mast, a user is absent
