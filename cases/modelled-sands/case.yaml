title: {en: "Modelled sands, with clay and gas", ru: "Модельные песчаники с глиной и газом"}
origin: modelled
source: >-
  Quartz, clay, water and gas mixed by volume with the end points of Table П.8. The neutron gains the effect of clay from
  Tables 3.8 and 3.10, and loses 1.6 times what gas adds to the density porosity. Each expected row notes its rock.
tolerance: {porosity: 2, manual_porosity: 1, clay: 3, sonic_porosity: 1, sonic_sp_porosity: 1, gas_saturation: 10}
misses: {clay: 3, gas_saturation: 1}
