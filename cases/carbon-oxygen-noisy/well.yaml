section: carbon_oxygen
carbon_oxygen:
  water_bed: [2020, 2036]
  shale_bed: [2000, 2006]
