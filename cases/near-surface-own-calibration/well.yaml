section: near_surface
gamma: {clean: 4, shale: 20}
clay_hydrogen_index: 0.3
near_surface:
  groundwater_level: 1
  density_calibration: [[0.1, 2.4], [0.4, 1.6]]
  neutron_calibration: [[0, 0], [1, 55]]
  shaliness_calibration: [[0, 0], [1, 80]]
  clay_calibration: [[0, 0], [1, 50]]
