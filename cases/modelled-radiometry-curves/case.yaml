title: {en: 'Gamma with neutron-gamma, from lagging curves', ru: ГМ и НГМ по запаздывающим кривым}
origin: modelled
source: >-
  Gamma runs from 400 to 2400 counts a minute along Larionov's young curve. Neutron-gamma runs from 3000 to 12000
  along log W from 40 to 2%, plus 0.35 of the gamma. Clay holds 30% water. Both pass upwards through an RC integrator
  of 6 s at 200 m/h. The settings are the course's; it prints no results. The curves carry noise of 1%, and Paletka
  picks the beds.
tolerance: {porosity: 1, clay: 2, bed_hydrogen: 1}
