title: {en: "A modelled well, as a LAS file with no well file", ru: Модельная скважина в формате LAS без файла скважины}
origin: modelled
source: >-
  Ten beds mixed as in cases/modelling.py, with the response of a modern compensated neutron, smoothed over 0.5 m,
  with seeded noise. The note of each expected row gives the bed's volumes.
inputs: [input.las]
tolerance: {porosity: 2}
misses: {admixture: 1}
