# The paper's setting, which is also what every key defaults to: four still users around a 3 x 3 array.
# Values marked "assumed" are ones that the paper does not give.
format: 1
seed: 1
duration_s: 60
frame_s: 1                      # T
policy: saho                    # dynamic when every rotation fits its slot, otherwise static

station: {position_m: [0, 0, 0], facing: up}
array:
  columns: 3
  rows: 3
  spacing_wavelengths: 0.5
  directivity: 4                # p: the gain falls as cos^(2p)
  max_zenith_deg: 60            # how far an antenna can turn from the array's normal
actuator:
  speed_deg_s: 360              # assumed: a small servo; the paper has no motors
  while_moving: mute            # an antenna adds nothing until it is ready
radio:
  wavelength_m: 0.125           # 2.4 GHz
  bandwidth_hz: 1e7
  noise_dbm: -100
  fading: quasi_static

device:
  energy_j: 10                  # per frame; with no power cap, devices send tens of watts
  cycles_per_bit: 1000
  rician_k: 1
  capacitance: 1e-28            # assumed
  circuit_power_w: 0.1          # assumed
  overhead: 1.1                 # assumed
  path_loss_exponent: 2.8       # assumed

users:
  - count: 4
    region: {radius_m: [20, 50], height_m: [10, 30]}
    mobility: {model: stationary}
