title: {en: "Slips in the well file of a C/O survey", ru: "Ошибки в файле скважины при С/О-каротаже"}
origin: modelled
source: Beds from cases/modelling_carbon_oxygen.py, without noise. At 24% porosity, 0.0035 of C/O is 10 points of oil.
tolerance: {oil_saturation: 1}
