title: {en: "A C/O table with no reference beds and some gaps", ru: "Таблица С/О без опорных пластов и с пропусками"}
origin: modelled
source: Beds from cases/modelling_carbon_oxygen.py, without noise. Bed 2 holds water.
tolerance: {oil_saturation: 1}
