section: carbon_oxygen
carbon_oxygen:
  water_bed: {top: 2, base: 4}
