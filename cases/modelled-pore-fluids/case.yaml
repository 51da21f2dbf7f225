title: {en: "Salty and hot filtrate in the pores", ru: "Солёный и горячий фильтрат в порах"}
origin: modelled
source: >-
  Limestone of 20% porosity mixed by volume. Brine with 10% NaCl at 60 °C and 20 MPa is 1.062 g/cm³ and 595 µs/m
  (Batzle and Wang), which the density log sees as 1.057 (the manual, §2.1). Fresh water at 130 °C and 50 MPa is 0.95
  g/cm³ (§2.3).
tolerance: {porosity: 0.15}
