section: carbon_oxygen
carbon_oxygen:
  water_bed: {top: 0, base: 3}
