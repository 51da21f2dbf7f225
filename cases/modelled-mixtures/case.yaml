title: {en: "Mixed rocks, oil and gas, and logs that no rock gives", ru: "Смешанные породы, нефть и газ и невозможные показания"}
origin: modelled
source: >-
  Each log is Σ volume × end point, and PE mixes by mass. Density, neutron, slowness and PE are: calcite 2.71, 0, 155, 5.08;
  dolomite 2.87, 2, 142, 3.14; quartz 2.65, −6, 172, 1.81; anhydrite 2.96, −1, 164, 5.06; halite 2.04, −1, 220, 4.7;
  clay 2.62, 40, 260, 3; illite 2.81, 19, 251, 3.5; water 1, 100, 610, 0.36; oil 0.7, 95, 610, 0.1; gas 0.15, 40, 610, 0.1.
  Gamma is 15 API and 1.8 for each 1% of clay. The notes give the volumes.
tolerance: {porosity: 2, clay: 6, anhydrite_volume: 8, halite_volume: 8}
misses: {clay: 3}
