section: carbon_oxygen
carbon_oxygen:
  water_bed: [0, 2]
  shale_bed: [0, 2]
