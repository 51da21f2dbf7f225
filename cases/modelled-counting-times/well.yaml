lithology: limestone
gamma: {clean: 10, shale: 60}
neutron: {tool: ngk60, reference_beds: {reading: [12000, 6000], porosity: [2, 20]}}
radiometry: {indicator_factor: 0.35}
zones:
  - {top: 2510, base: 2520, radiometry: {speed_m_h: 200, time_constant_s: 1}}
