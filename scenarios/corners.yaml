# SUMO's cars turn corners in a street grid, and send to one horn on a lamp post at 28 GHz. Rays are traced among the buildings.
format: 1
frame_s: 0.1                    # a car covers a metre
objective: proportional_fair    # the most bits would come from serving the nearest car alone
policy: lookahead
buildings: ../traces/grid.poly.xml
station:
  position_m: [-18, 7, 6]       # at the kerb, just west of the middle crossing
  facing: {azimuth_deg: 0, elevation_deg: -10}         # along the street, to the east
array:
  columns: 1
  rows: 1
  pattern: {model: 3gpp, beamwidth_deg: 10}
actuator:
  mount: az_el
  speed_deg_s: 120              # a camera's gimbal
  elevation_range_deg: [-60, 60]
  retarget: blend               # a servo takes a new target without stopping
radio:
  frequency_hz: 28e9            # 5G band n257
  bandwidth_hz: 2e8             # one of that band's channel widths
  noise_figure_db: 7            # a usual value for a base station at this frequency
  propagation: ray_traced
  fading: iid                   # a car covers a hundred wavelengths in a frame, so its paths' phases are new in each
knowledge:
  csi: statistical              # and the station cannot know them
users:
  - trace: {file: ../traces/grid.fcd.xml.gz, height_m: 1.5}
    indoor: car                 # phones behind a windscreen
