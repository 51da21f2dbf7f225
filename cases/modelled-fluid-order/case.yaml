title: {en: "Streaks, and fluids out of their order", ru: "Тонкие прослои и флюиды в обратном порядке"}
origin: modelled
source: >-
  Quartz sand of 25% between shales. Resistivity is Archie's with Rw 0.05 Ω·m and m = n = 2, for the saturation in each
  row's note. The light beds and the cemented one have typical readings, and are not mixed from minerals.
tolerance: {water_saturation: 4}
