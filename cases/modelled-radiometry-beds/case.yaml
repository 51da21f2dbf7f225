title: {en: 'Gamma with neutron-gamma, from readings at the tops of beds', ru: ГМ и НГМ по отсчётам в кровле пластов}
origin: modelled
source: >-
  Gamma runs from 400 to 2400 counts a minute along Larionov's young curve. Neutron-gamma runs from 3000 to 12000
  along log W from 40 to 2%, plus 0.35 of the gamma. Clay holds 30% water. Both pass upwards through an RC integrator
  of 6 s at 200 m/h. The settings are the course's; it prints no results.
tolerance: {porosity: 0.1, clay: 0.1, bed_hydrogen: 0.1, porosity_error: 0.1, inertia_factor: 0.01}
