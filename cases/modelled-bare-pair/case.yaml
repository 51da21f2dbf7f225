title: {en: "Density and neutron with nothing else", ru: "ГГКП и НК без других данных"}
origin: modelled
source: >-
  One limestone mixed by volume, with no gamma and no well file.
tolerance: {porosity: 1}
