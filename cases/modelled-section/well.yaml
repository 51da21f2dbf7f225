name: Modelled section
gamma: {unit: api, clean: 20, shale: 120}
zones:
  - {top: 2560, base: 2562, section: carbonate}
  - {top: 2610, base: 2612, lithology: limestone}
  - {top: 2660, base: 2662, lithology: calcareous_dolomite}
  - {top: 2710, base: 2712, lithology: dolomite}
  - {top: 2760, base: 2762, lithology: sandstone}
