title: {en: "A conventional unit that is 13% out, normalised", ru: "Нормировка условной единицы, завышенной на 13 %"}
origin: modelled
source: >-
  Clean limestone and dolomite from cases/modelling.py, with every neutron reading multiplied by 0.87.
tolerance: {manual_porosity: 0.3}
