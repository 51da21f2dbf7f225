title: {en: "Washouts, mudcake, cycle skips and flat lines", ru: "Каверны, корка, пропуски цикла и прямые линии на кривых"}
origin: modelled
source: >-
  Clean limestone of 4, 10 and 20% porosity mixed by volume from Table П.8, with seeded noise, and the neutron on three
  scales. One fault is added at each expected depth, as its note says. The porosity must survive every one.
layers: beds.csv
tolerance: {porosity: 1.5}
