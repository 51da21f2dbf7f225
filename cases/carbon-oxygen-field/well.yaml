section: carbon_oxygen
hole: {diameter_mm: 216}
carbon_oxygen:
  water_bed: {top: 2028, base: 2036, oil_saturation: 0}
  shale_bed: {top: 2000, base: 2004}
  sensitivity: 1.0
  oil_density: 0.8
