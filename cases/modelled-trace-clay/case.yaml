title: {en: "A trace of clay on a uranium-free gamma", ru: "Следы глин по ГК без урана"}
origin: modelled
source: >-
  Limestone and kaolinite mixed by volume from Table П.8, with gamma from Larionov's curve for older rocks.
tolerance: {porosity: 1, clay: 2.5}
