# Walkers and cars in a street send to four horns on a wall, at 28 GHz. Each value has its source or its reason.
format: 1
duration_s: 30
warmup_s: 2                     # the antennas leave their rest, and the fair weights settle
frame_s: 0.25                   # a car covers 3 m, a fifth of a beam's footprint at 30 m
objective: proportional_fair    # with capped power, the most bits would come from serving the nearest user alone
station:
  position_m: [0, 0, 10]        # the mast of TR 38.901's street canyon, below the roofs
  facing: {azimuth_deg: 90, elevation_deg: -10}        # across the street, which runs east and west; aimed 50 m out
array:
  columns: 2
  rows: 2
  spacing_wavelengths: 10       # 11 cm, so that each horn has room to turn
  pattern:
    model: 3gpp
    beamwidth_deg: 30           # a small horn
    peak_dbi: 14.7              # the standard element's 8 dBi at 65 degrees, plus 20 lg(65/30)
actuator:
  preset: dynamixel_xl430_w250  # a mid-sized servo for each joint
  mount: az_el
  azimuth_range_deg: [-90, 90]  # the wall is behind it
  elevation_range_deg: [-60, 10]                       # nobody comes within 5 m of the wall, and nobody flies
  retarget: blend               # a servo takes a new target without stopping
radio:
  frequency_hz: 28e9            # 5G band n257
  bandwidth_hz: 2e8             # one of that band's channel widths
  noise_figure_db: 7            # a usual value for a base station at this frequency
  max_efficiency_bps_hz: 7.4    # 256-QAM at the highest code rate of 5G
  propagation: umi              # TR 38.901's street canyon, with its shadows and its scatter
knowledge:
  csi: statistical              # at 28 GHz, even a walker's fading changes within 4 ms
device:
  mean_power_w: 0.05            # an eighth of the time on the air, and a little computing
  max_power_w: 0.2              # 23 dBm, a phone's limit
  circuit_power_w: 0.1          # assumed
  max_cpu_hz: 1e9               # one core of a phone
  capacitance: 1e-28            # 0.1 W at 1 GHz
users:
  - id: walker
    count: 5
    region: {radius_m: [10, 60], azimuth_deg: [5, 175], height_m: 1.5}    # TR 38.901's least distance and its height
    mobility: {model: random_waypoint, speed_m_s: [0.8, 1.6]}             # from a stroll to a brisk walk
  - id: car
    count: 3
    region: {radius_m: [10, 100], azimuth_deg: [5, 175], height_m: 1.5}   # that standard's masts are 200 m apart
    mobility: {model: straight_pass, heading_deg: 0, speed_m_s: [8, 14]}  # along the street, at 30 to 50 km/h
