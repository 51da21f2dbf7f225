title: {en: Carbonates with two porosity logs, ru: Карбонаты по двум методам пористости}
origin: modelled
source: >-
  Volumes mix linearly (the manual, Table П.8), and gamma reads 1 API for each 1% of clay. The neutron follows the
  TNPH response, and 10% of clay adds 4.5 p.u. to it. Sound passes round vugs. Clayey rocks get 2 p.u.
  The notes give each rock.
tolerance: {porosity: 2, manual_porosity: 0.15, vug_porosity: 1}
misses: {lithology: 1, porosity: 1, status: 1}
