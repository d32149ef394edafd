duration_s: 2
station: {position_m: [0, 0, 10]}
array: {rows: 1, columns: 1}
radio: {frequency_hz: 3.5e9, bandwidth_hz: 4e7, fading: none}
device: {min_bits: 1e7}
users: [{position_m: [30, 10, 20]}, {position_m: [20, -15, 15]}]
study:
  replications: 2
  policies:
    - {name: dynamic, order: listed, label: slow, set: {actuator: {speed_deg_s: 200}}}
    - {name: fixed, label: narrow, set: {array.pattern: {model: 3gpp, beamwidth_deg: 30}}}
    - {name: fixed, label: noisy, set: {radio.noise_figure_db: 9}}
    - {name: fixed, label: street, set: {radio.propagation: {model: umi, los: always, shadowing_db: 0}, radio.scatter: direct}}
  vary:
    station.facing: [{azimuth_deg: 0}, {azimuth_deg: 0, elevation_deg: 30}]
