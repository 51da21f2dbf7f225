name: Format 2
saturation: {rw_ohm_m: 0.05, m: 2, n: 2}
cutoffs: {porosity: 8, thickness_m: 0.5}
zones:
  - {name: Upper, top: 2000, base: 2020}
  - {name: Lower, top: 2020, base: 2045, cutoffs: {water_saturation: 60}}
overrules:
  - {top: 2008, base: 2010, pay: no, author: Interpreter, reason: It tested water.}
  - {top: 2012, base: 2013, fluid: water, author: Interpreter, reason: It tested water.}
  - {top: 2014, base: 2015, reservoir: no, author: Interpreter, reason: The core is cemented.}
  - {top: 2016, base: 2018, lithology: limestone, author: Interpreter, reason: The core is limestone.}
