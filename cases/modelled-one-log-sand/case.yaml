title: {en: Sands with one porosity log, ru: Песчаники по одному методу пористости}
origin: modelled
source: >-
  Volumes mix linearly (the manual, Table П.8), and gamma reads 1 API for each 1% of clay. The sonic is the time
  average at 170 µs/m, raised by compaction, clay, oil and gas as §4.2 and §4.4 describe. The notes give each rock.
tolerance: {porosity: 1, manual_porosity: 0.15}
