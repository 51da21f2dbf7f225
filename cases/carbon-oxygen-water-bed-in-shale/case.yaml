title: {en: "A water bed that is stated in shale", ru: "Водоносный пласт, заданный в глинах"}
origin: modelled
source: Beds from cases/modelling_carbon_oxygen.py, without noise.
tolerance: {oil_saturation: 1}
