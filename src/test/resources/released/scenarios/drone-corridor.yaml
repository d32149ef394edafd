# Delivery drones fly along a corridor over open country, past a mast with four turrets. Each value has its source or
# its reason.
format: 1
duration_s: 60
warmup_s: 5                     # the antennas leave their rest, and the fair weights settle
frame_s: 1                      # at 20 m/s and 300 m, a drone moves 4 degrees a frame
objective: proportional_fair    # every drone's video matters
station:
  position_m: [0, 0, 35]        # the mast of TR 38.901's rural macro cell
  facing: {azimuth_deg: 90, elevation_deg: 5}          # towards the corridor, which runs east and west
array:
  columns: 2
  rows: 2
  spacing_wavelengths: 6        # 0.5 m, so that each antenna has room to turn
  pattern:
    model: 3gpp
    beamwidth_deg: 25           # a flat antenna about 25 cm across
    peak_dbi: 16.3              # the standard element's 8 dBi at 65 degrees, plus 20 lg(65/25)
actuator:
  preset: dynamixel_xm430_w350  # a strong servo, for antennas that catch the wind
  mount: az_el
  azimuth_range_deg: [-100, 100]                       # the mast is behind it
  elevation_range_deg: [-10, 80]                       # from just below the horizon to nearly overhead
  retarget: blend               # a servo takes a new target without stopping
radio:
  frequency_hz: 3.5e9           # 5G band n78
  bandwidth_hz: 1e8             # that band's widest channel
  noise_figure_db: 5            # a usual value for a base station below 6 GHz
  max_efficiency_bps_hz: 7.4    # 256-QAM at the highest code rate of 5G
  propagation: rma              # above 10 m, this is TR 36.777's model for drones
knowledge:
  csi: statistical              # at this speed the fading changes within 2 ms
  delay_s: 0.2                  # positions come from messages sent five times a second
  position_error_m: 2           # satellite positioning under an open sky
device:
  mean_power_w: 0.05            # a sixth of the time on the air
  max_power_w: 0.2              # 23 dBm, a modem's limit
  circuit_power_w: 0.1          # assumed
  max_cpu_hz: 1.5e9             # a companion computer
  capacitance: 3e-28            # 1 W at 1.5 GHz
users:
  - id: drone
    count: 6
    region:
      radius_m: [100, 2500]     # clear of the mast, and half-way to the next one
      azimuth_deg: [5, 175]     # on one side of it
      height_m: [60, 120]       # above the trees, and below the usual legal ceiling
    mobility: {model: straight_pass, heading_deg: 0, speed_m_s: [15, 25]}  # a delivery drone's cruise
