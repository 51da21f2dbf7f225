title: {en: Carbonates with two porosity logs, ru: Карбонаты по двум методам пористости}
origin: modelled
source: >-
  Volumes mix linearly (the manual, Table П.8), and gamma reads 1 API for each 1% of clay. The neutron follows the
  TNPH response, and 10% of clay adds 4.5 p.u. to it. Sound passes round vugs. Clayey rocks get 2 p.u. Errors were
  added in quadrature apart from the code, from П.4.3. The notes give each rock.
tolerance: {porosity: 0.15, porosity_error: 0.1, vug_porosity: 0.15, alternative_porosity: 0.15}
