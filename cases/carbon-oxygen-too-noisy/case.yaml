title: {en: "One C/O pass too noisy to read", ru: "Один замер С/О с недопустимым шумом"}
origin: modelled
source: CONTACT of cases/modelling_carbon_oxygen.py, with noise of 2% over 1 m.
tolerance: {oil_saturation: 1}
