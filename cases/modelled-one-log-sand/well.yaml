section: clastic
neutron: {tool: tnph, scale: limestone, normalise: no}
gamma: {clean: 0, shale: 100, clay_curve: linear}
zones:
  - {top: 1500, base: 1504, sonic: {compaction: 1.25}}
  - {top: 1504, base: 1508, sonic: {shale_us_m: 348}}
  - {top: 3012, base: 3016, sonic: {clay_correction: dispersed}}
  - {top: 3016, base: 3020, sonic: {clay_correction: none}}
  - {top: 3020, base: 3024, sonic: {clay_correction: laminated, shale_us_m: 350}}
  - {top: 3024, base: 3032, pores: {fluid: oil}}
  - {top: 3032, base: 3040, pores: {fluid: gas}}
  - {top: 3998, base: 4002, sonic: {clay_correction: laminated}}
  - {top: 4006, base: 4010, lithology: siltstone}
  - {top: 4010, base: 4014, geology: {coaly_matter: 2}}
  - {top: 4018, base: 4022, geology: {coaly_matter: 5}}
  - {top: 4022, base: 4026, matrix: polymictic}
  - {top: 4034, base: 4038, porosity_from: density}
