section: carbonate
neutron: {tool: tnph, scale: limestone, normalise: no}
gamma: {clean: 0, shale: 100, clay_curve: linear}
zones:
  - {top: 3012, base: 3016, lithology: dolomite}
  - {top: 3020, base: 3024, geology: {gypsum: yes}}
  - {top: 3048, base: 3056, lithology: limestone}
  - {top: 3060, base: 3064, gamma: {shows_clay: yes}}
