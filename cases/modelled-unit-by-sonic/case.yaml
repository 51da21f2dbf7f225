title: {en: "A conventional unit far out, normalised by the sonic", ru: "Нормировка сильно искажённой условной единицы по АК"}
origin: modelled
source: >-
  Clean limestone with a slowness of 155 + 4.55 µs/m for each percent of porosity. The neutron is the NGK-60 curve's signal
  times 0.65, so that only the sonic shows the tight ones.
tolerance: {manual_porosity: 0.3}
