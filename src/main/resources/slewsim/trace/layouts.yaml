# Tables whose units and axes are known, though their files do not state them. The first entry that fits is used.
#
#   starts_with      the file's first words
#   columns          names that the header has, among others
#   options          trace options; the user's own come first
#   absent_in_gaps   whether a user has a row in every step in which it is present
#   kinds            prefixes of the columns, where each kind of user has its own
#   unless_set       a warning for each option, given unless the user sets it

- name: GeoLife
  starts_with: Geolife trajectory
  options: {skip_rows: 6, header: false, lat: 0, lon: 1, alt: 3, alt_unit: ft, missing: -777, time: [5, 6]}

- name: SUMO
  columns: [timestep_time]
  absent_in_gaps: true
  kinds: [vehicle, person, container]

- name: SUMO
  columns: [time, id, x, y, angle, type, speed, pos]
  absent_in_gaps: true

- name: NGSIM
  columns: [Vehicle_ID, Global_Time, Local_X, Local_Y]
  options: {time: Global_Time, time_unit: ms, x: Local_X, y: Local_Y, length_unit: ft}
  absent_in_gaps: true
  unless_set: &feet
    length_unit: its lengths were taken for feet; if this copy is in metres, set trace.length_unit to m

- name: NGSIM
  columns: [Vehicle_ID, Frame_ID, Local_X, Local_Y]
  options: {x: Local_X, y: Local_Y, length_unit: ft}
  absent_in_gaps: true
  unless_set: *feet

- name: PX4 local position
  columns: [timestamp, x, y, z, ref_lat, ref_lon, xy_valid]
  options: {time: timestamp, time_unit: us, axes: ned}
  unless_set:
    axes: x, y and z were taken for north, east and down; if not, set trace.axes

- name: PX4 GPS
  columns: [timestamp, lat, lon, alt, alt_ellipsoid, eph, fix_type]
  options: {time: timestamp, time_unit: us, alt_unit: mm}
  unless_set:
    alt_unit: its altitudes were taken for millimetres; if not, set trace.alt_unit
