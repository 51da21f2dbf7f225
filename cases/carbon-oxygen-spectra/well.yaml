section: carbon_oxygen
carbon_oxygen:
  water_bed: {top: 2000.2, base: 2000.6}
  spectra: {standards: standards.csv}
