title: {en: "A carbon/oxygen survey in two passes, with collars, coal and a washout", ru: "С/О-каротаж в два замера, с муфтами, углём и каверной"}
origin: modelled
source: FIELD of cases/modelling_carbon_oxygen.py, with seeded noise at the level of Table 4.3.
tolerance: {oil_saturation: 10}
