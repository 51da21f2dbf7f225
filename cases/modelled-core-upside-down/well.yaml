lithology: sandstone
density: {sand: 2.65}
core: core.csv
porosity_from: manual
