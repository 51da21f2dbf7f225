title: {en: "C/O with porosity and clay from the logs", ru: "С/О с пористостью и глинистостью по каротажу"}
origin: modelled
source: Beds from cases/modelling_carbon_oxygen.py, without noise. The sands have 24% porosity.
tolerance: {oil_saturation: 1}
