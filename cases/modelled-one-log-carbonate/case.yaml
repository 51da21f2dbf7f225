title: {en: Carbonates with one porosity log, ru: Карбонаты по одному методу пористости}
origin: modelled
source: >-
  Volumes mix linearly (the manual, Table П.8), and gamma reads 1 API for each 1% of clay. The neutron follows the
  TNPH response, and 10% of clay adds 4.5 p.u. to it. The notes give each rock.
tolerance: {porosity: 1, manual_porosity: 0.15}
misses: {porosity: 3}
