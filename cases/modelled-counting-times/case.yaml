title: {en: Gamma per second beside a neutron per minute, ru: ГК в имп/с рядом с НГК в имп/мин}
origin: modelled
source: >-
  A neutron calibrated on two beds, so that a net 6000 counts a minute is 20% and 12000 is 2%. The neutron channel
  also counts 0.35 of the gamma, which is 10 counts a second, or 600 a minute.
tolerance: {porosity: 0.2}
