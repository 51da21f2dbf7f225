title: {en: "Near-surface ground with perched water and an odd bed", ru: Приповерхностный разрез с верховодкой и аномальным слоем}
origin: modelled
source: PERCHED_SITE of cases/modelling_near_surface.py, with seeded noise. The water table is at 7 m.
tolerance: {porosity: 2, moisture: 5, groundwater_level: 0.3, clay: 3}
