title: {en: "A hole that ends above the water table, in the tools' own units", ru: "Скважина, не вскрывшая грунтовые воды, в водных единицах"}
origin: modelled
source: DRY_SITE of cases/modelling_near_surface.py, with seeded noise, turned into readings by the inverses of equations 11 and 14.
tolerance: {porosity: 2, moisture: 5}
