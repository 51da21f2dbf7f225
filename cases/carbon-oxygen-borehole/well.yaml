section: carbon_oxygen
carbon_oxygen:
  water_bed: {top: 4, base: 6}
  drift_beds: [[0, 2], [4, 6]]
zones:
  - {top: 8, base: 10, carbon_oxygen: {cement_density: 1.4}}
