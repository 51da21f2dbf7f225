title: {en: "Drift, hole size and cement in a C/O survey", ru: "Дрейф, диаметр скважины и цемент при С/О-каротаже"}
origin: modelled
source: Beds from cases/modelling_carbon_oxygen.py, without noise. Ca/Si drifts by 0.08 over the first three.
tolerance: {oil_saturation: 1}
