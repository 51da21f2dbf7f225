name: Modelled section
gamma: {unit: api, clean: 20, shale: 120}
zones:
  - {top: 2612, base: 2614, section: carbonate}
  - {top: 2662, base: 2664, lithology: limestone}
  - {top: 2712, base: 2714, lithology: calcareous_dolomite}
  - {top: 2762, base: 2764, lithology: dolomite}
  - {top: 2812, base: 2814, lithology: limestone}
  - {top: 2862, base: 2864, lithology: dolomite}
  - {top: 2962, base: 2964, lithology: sandstone}
