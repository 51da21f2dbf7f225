neutron: {tool: tnph, scale: limestone, normalise: no}
gamma: {unit: api, clean: 15, shale: 115}
minerals: [calcite, dolomite]
end_points: {dolomite: {density: 2.90}}
porosity_from: density
zones:
  - {top: 2000, base: 2004, lithology: limestone}
  - {top: 2100, base: 2104, lithology: dolomite}
  - {top: 2200, base: 2204, lithology: limestone, end_points: {calcite: {density: 2.75}}}
  - {top: 2300, base: 2304, lithology: limestone, porosity_from: neutron}
  - {top: 2400, base: 2404, lithology: limestone, porosity_from: sonic}
  - {top: 2500, base: 2504, lithology: limestone, porosity_from: sonic, end_points: {calcite: {slowness_us_m: 165}}}
  - {top: 2600, base: 2604, porosity_from: crossplot}
  - {top: 2700, base: 2704, porosity_from: crossplot}
  - {top: 2800, base: 2804, porosity_from: crossplot, minerals: [quartz]}
  - {top: 2900, base: 2904, porosity_from: manual}
  - {top: 3000, base: 3004, minerals: [calcite]}
  - {top: 3100, base: 3104, porosity_from: composition}
  - {top: 3200, base: 3204, porosity_from: composition, minerals: [dolomite, anhydrite]}
  - {top: 3300, base: 3304, porosity_from: composition, minerals: [calcite], end_points: {calcite: {density: 2.77}}}
  - {top: 3400, base: 3404, lithology: limestone}
  - {top: 3500, base: 3504, lithology: sandstone, minerals: [quartz]}
  - {top: 3600, base: 3604, porosity_from: composition, minerals: [calcite, quartz]}
  - {top: 3700, base: 3704, minerals: [calcite]}
overrules:
  - {top: 3600, base: 3604, lithology: sandstone, author: Example, reason: Core}
  - {top: 3700, base: 3704, porosity: 14, clay: 6, vug_porosity: 3, author: Example, reason: Core}
