title: {en: An SP that swings the other way, ru: Обращённая кривая ПС}
origin: modelled
source: >-
  Salty mud makes the SP positive in sand. Gamma is blind in these polymictic sands, but the SP must not be read
  upside down in its place.
tolerance: {clay: 0.1}
