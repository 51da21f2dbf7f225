title: {en: One log and no well file, ru: Один метод без сведений о разрезе}
origin: modelled
source: >-
  Limestone with 10% porosity, mixed by volume. In dolomite the same density would mean 17.7%, which the error must
  allow for.
tolerance: {porosity: 1, manual_porosity: 0.1}
