# Cars on a motorway, simulated by SUMO, pass a line of four stations. The radios are those of street-mmwave.yaml,
# whose comments give the reason for each value.
format: 1
duration_s: 30
warmup_s: 2
frame_s: 0.1                    # a car covers 3 m
policy: lookahead
objective: proportional_fair
stations:
  layout: line
  sites: 4
  distance_m: 100
  origin_m: [-150, -25]         # the road runs along the x axis, from -200 m to 200 m
  azimuth_deg: 90               # each station faces it
association:
  measure: aimed                # the network knows where the antennas could turn
  time_to_trigger_s: 0.1        # one of 3GPP's values
  interruption_s: 0.05          # assumed; it costs a whole frame
array:
  columns: 2
  rows: 2
  spacing_wavelengths: 10
  pattern: {model: 3gpp, beamwidth_deg: 30, peak_dbi: 14.7}
actuator:
  mount: az_el
  speed_deg_s: 360
  acceleration_deg_s2: 7200
  settle_s: 0.02
  azimuth_range_deg: [-90, 90]
  elevation_range_deg: [-60, 10]
  retarget: blend
radio:
  frequency_hz: 28e9
  bandwidth_hz: 2e8
  noise_figure_db: 7
  max_efficiency_bps_hz: 7.4
  propagation: umi
knowledge:
  csi: statistical
device: {mean_power_w: 0.1, max_power_w: 0.2, circuit_power_w: 0.1, max_cpu_hz: 1e9}
users:
  - trace: {file: ../traces/highway.fcd.xml.gz, height_m: 1.5}
