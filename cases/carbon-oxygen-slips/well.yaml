section: carbon_oxygen
carbon_oxygen:
  water_bed: [0, 6]
  shale_bed: [2, 4]
zones:
  - {top: 8, base: 10, carbon_oxygen: {cutoffs: {oil: 20, water: 60}}}
