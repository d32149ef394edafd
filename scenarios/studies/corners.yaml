# What motor speed, and what foresight, do corners need? The street grid of ../corners.yaml, which explains each value.
# Every replication replays the same traffic, so the intervals cover the fading and the cars' losses alone.
format: 1
frame_s: 0.1
objective: proportional_fair
buildings: ../../traces/grid.poly.xml
station:
  position_m: [-18, 7, 6]
  facing: {azimuth_deg: 0, elevation_deg: -10}
array:
  columns: 1
  rows: 1
  pattern: {model: 3gpp, beamwidth_deg: 10}
actuator:
  mount: az_el
  elevation_range_deg: [-60, 60]
  retarget: blend
radio:
  frequency_hz: 28e9
  bandwidth_hz: 2e8
  noise_figure_db: 7
  propagation: ray_traced
  fading: iid
knowledge:
  csi: statistical
users:
  - trace: {file: ../../traces/grid.fcd.xml.gz, height_m: 1.5}
    indoor: car
study:
  policies:
    - best_fixed
    - lookahead
    - {name: lookahead, label: 0.5 s ahead, set: {knowledge.future_s: 0.5}}
    - {name: lookahead, label: 2 s ahead, set: {knowledge.future_s: 2}}
    - ideal
  vary:
    actuator.speed_deg_s: [15, 30, 60, 120, 240, 480]
  replications: 5
