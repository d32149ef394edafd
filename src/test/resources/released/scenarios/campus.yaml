# Walkers on a campus with seven masts of three sectors each, at 3.5 GHz. The panels have no motors, so this is the
# usual cellular baseline. Try --set radio.combining=mrc to see what interference costs without nulling.
format: 1
duration_s: 3
frame_s: 0.1
policy: fixed
objective: proportional_fair
stations: {layout: hexagonal, sites: 7, distance_m: 200, sectors: 3, height_m: 10, downtilt_deg: 10}
association: {hysteresis_db: 3, time_to_trigger_s: 0.32}
array: {columns: 2, rows: 2, pattern: 3gpp}
actuator: {mount: none}
radio: {frequency_hz: 3.5e9, noise_figure_db: 5, max_efficiency_bps_hz: 7.4, propagation: umi, combining: mmse}
device: {mean_power_w: 0.05, max_power_w: 0.2, circuit_power_w: 0.1, max_cpu_hz: 1e9}
users:
  - count: 84
    region: {radius_m: [10, 280], height_m: 1.5}    # around the middle mast
    mobility: {model: random_waypoint, speed_m_s: [0.8, 1.6]}
