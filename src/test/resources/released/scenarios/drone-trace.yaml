# Three drones over a field, from a simulated flight log in latitude and longitude. The array lies beside their
# take-off point and looks up.
format: 1
station: {position_m: [0, -10, 0], facing: up}
users:
  - trace:
      file: ../traces/drones.csv
      origin: [47, 8, 0]        # latitude, longitude and altitude of x = y = z = 0
