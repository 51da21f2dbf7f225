title: {en: "Near-surface tools with their own calibrations, and a stated water table", ru: Собственные градуировки приборов и заданный уровень грунтовых вод}
origin: modelled
source: >-
  Straight-line calibrations, so that the figures can be checked by hand. Bed 2: density 2.4 − 0.8/2 = 2.0, porosity 39.4%;
  clay minerals 25%; neutron 44% less bound water is (44 − 7.5)/0.925 = 39.5%.
tolerance: {porosity: 0.2}
