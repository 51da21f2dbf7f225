title: {en: "One noisy C/O pass over an oil-water contact", ru: "Один шумный замер С/О через водонефтяной контакт"}
origin: modelled
source: CONTACT of cases/modelling_carbon_oxygen.py, with noise of 1.2% over 1 m. The sand is given as one layer.
tolerance: {oil_saturation: 1}
layers: layers.csv
