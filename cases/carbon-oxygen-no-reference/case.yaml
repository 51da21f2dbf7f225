title: {en: "A C/O survey whose water bed is rejected", ru: "С/О-каротаж с браком в опорном пласте"}
origin: modelled
source: Beds from cases/modelling_carbon_oxygen.py, without noise. The generator failed in bed 2.
tolerance: {oil_saturation: 1}
