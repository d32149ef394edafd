# One sector of a town's macro cell at 3.5 GHz, whose whole panel turns on one mount. Each value has its source or
# its reason.
format: 1
duration_s: 80
warmup_s: 10                    # the panel leaves its rest, and the fair weights settle
frame_s: 2                      # the mount needs about a second for 15 degrees
objective: proportional_fair    # with capped power, the most bits would come from serving the nearest user alone
station:
  position_m: [0, 0, 25]        # the mast of TR 38.901's urban macro cell, above the roofs
  facing: {azimuth_deg: 0, elevation_deg: -6}          # aimed at the ground 220 m out
array:
  columns: 2
  rows: 2
  spacing_wavelengths: 4        # each antenna is a column of patches about this long
  pattern:
    model: 3gpp
    beamwidth_deg: [65, 14]     # the standard's sector, and the height of such a column's beam
    peak_dbi: 14.7              # the standard element's 8 dBi at 65 degrees, plus 10 lg(65/14)
actuator:
  preset: flir_ptu_d300         # a pan-tilt unit that can carry a panel
  mount: az_el
  turns: panel
  azimuth_range_deg: [-60, 60]  # its own sector of the mast's three
  elevation_range_deg: [-35, 0] # from the nearest user to the horizon
radio:
  frequency_hz: 3.5e9           # 5G band n78
  bandwidth_hz: 1e8             # that band's widest channel
  noise_figure_db: 5            # a usual value for a base station below 6 GHz
  max_efficiency_bps_hz: 7.4    # 256-QAM at the highest code rate of 5G
  propagation: uma              # TR 38.901's urban macro cell, with its shadows and its scatter
knowledge:
  csi: statistical              # the fading changes many times in a frame
device:
  mean_power_w: 0.04            # a tenth of the time on the air, and a little computing
  max_power_w: 0.2              # 23 dBm, a phone's limit
  circuit_power_w: 0.1          # assumed
  max_cpu_hz: 1e9               # one core of a phone
  capacitance: 1e-28            # 0.1 W at 1 GHz
users:
  - id: walker                  # all are outdoors: the model has no walls
    count: 7
    region: {radius_m: [35, 290], azimuth_deg: [-60, 60], height_m: 1.5}  # TR 38.901: from 35 m, masts 500 m apart
    mobility: {model: reference_point, speed_m_s: 1.2, spread_m: 30}      # a crowd on its way, which a panel can face
  - id: car
    count: 3
    region: {radius_m: [35, 290], azimuth_deg: [-60, 60], height_m: 1.5}
    mobility: {model: straight_pass, speed_m_s: [8, 14]}                  # 30 to 50 km/h
