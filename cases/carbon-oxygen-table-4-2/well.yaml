section: carbon_oxygen
carbon_oxygen:
  water_bed: {top: 1678.6, base: 1685.8, oil_saturation: 20}
