name: Modelled hot neutron
section: carbonate
lithology: limestone
mud: {kind: water}
neutron: {tool: ngk60, corrected: no}
zones:
  - {top: 3000, base: 3002, hole: {diameter_mm: 200}, formation: {temperature_c: 100}}
  - {top: 3002, base: 3004, hole: {diameter_mm: 200}, formation: {temperature_c: 100}}
  - {top: 3004, base: 3006, hole: {diameter_mm: 300}, formation: {temperature_c: 100}}
  - {top: 3006, base: 3008, hole: {diameter_mm: 300}, formation: {temperature_c: 100}}
  - {top: 3008, base: 3010, hole: {diameter_mm: 200}, formation: {temperature_c: 70}}
  - {top: 3010, base: 3012, hole: {diameter_mm: 200}, formation: {temperature_c: 100}}
  - {top: 3012, base: 3014, hole: {diameter_mm: 255}, formation: {temperature_c: 100}}
  - {top: 3014, base: 3016, hole: {diameter_mm: 200}, formation: {temperature_c: 40}}
  - {top: 3016, base: 3018, hole: {diameter_mm: 200}, formation: {temperature_c: 130}}
  - {top: 3018, base: 3020, hole: {diameter_mm: 200}, formation: {temperature_c: 100}, neutron: {tool: nnkt50}}
