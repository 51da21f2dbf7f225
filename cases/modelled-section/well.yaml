name: Modelled section
gamma: {unit: api, clean: 20, shale: 120}
zones:
  - {top: 2410, base: 2412, section: carbonate}
  - {top: 2460, base: 2462, lithology: limestone}
  - {top: 2510, base: 2512, lithology: calcareous_dolomite}
  - {top: 2560, base: 2562, lithology: dolomite}
  - {top: 2610, base: 2612, lithology: sandstone}
