gamma: {unit: api, clean: 15, shale: 115}
hole: {diameter_mm: 216}
zones:
  - {top: 2500, base: 2516, section: carbonate}
