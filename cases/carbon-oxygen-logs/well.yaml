section: carbon_oxygen
gamma: {clean: 20, shale: 120}
sp: {shale: 0, sand: -80}
carbon_oxygen:
  water_bed: {top: 2, base: 4}
