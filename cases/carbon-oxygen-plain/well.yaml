section: carbon_oxygen
carbon_oxygen:
  drift_beds: [[0, 2], [50, 60]]
zones:
  - {top: 12, base: 14, section: auto}
