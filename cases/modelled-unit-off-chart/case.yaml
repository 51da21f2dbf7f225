title: {en: "Tight beds off the chart, normalised unasked", ru: "Плотные пласты вне палетки: нормировка без указания"}
origin: modelled
source: >-
  Clean limestone over 300 m, with a slowness of 155 + 4.55 µs/m for each percent of porosity. The neutron is the NGK-60 curve's
  signal times 0.45. The well file does not ask for normalising.
tolerance: {manual_porosity: 0.3}
