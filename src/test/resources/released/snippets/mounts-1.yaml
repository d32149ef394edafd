station: {position_m: [0, 0, 10], facing: {azimuth_deg: 90, elevation_deg: -10}}
actuator:
  preset: dynamixel_xm430_w350
  mount: az_el
  azimuth_range_deg: [-100, 100]
  elevation_range_deg: [-80, 10]
  retarget: blend
