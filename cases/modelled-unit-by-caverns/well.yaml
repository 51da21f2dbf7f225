name: Modelled unit by caverns
section: carbonate
gamma: {unit: uR/h, clean: 2, shale: 14}
zones:
  - {top: 1000, base: 1020, lithology: limestone}
