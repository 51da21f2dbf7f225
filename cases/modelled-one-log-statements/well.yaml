neutron: {tool: ngk60, scale: limestone}
gamma: {clean: 10, shale: 110, shows_clay: yes}
zones:
  - {top: 2500, base: 2504, lithology: limestone}
  - {top: 2504, base: 2508, lithology: sandstone, matrix: quartz}
  - {top: 2508, base: 2512, lithology: sandstone, matrix: polymictic}
