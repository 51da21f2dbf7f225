title: {en: "A gas sand with a spoiled stretch of density", ru: "Газоносный песчаник с участком искажённого ГГКП"}
origin: modelled
source: >-
  Wet sand over gas sand, mixed as in modelled-sands. The density pad leaves the wall for two samples of the gas sand.
tolerance: {porosity: 1}
