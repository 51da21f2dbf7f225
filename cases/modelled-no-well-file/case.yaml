title: {en: "Carbonates in conventional units, with no well file", ru: "Карбонаты в условных единицах без файла скважины"}
origin: modelled
source: >-
  Rocks from cases/modelling.py. Neither the section, the tool nor the gamma's unit is stated.
misses: {admixture: 1}
