title: {en: Clay minerals below the water table, ru: Глинистые минералы ниже уровня грунтовых вод}
origin: modelled
source: Beds mixed as in cases/modelling_near_surface.py, without noise. Each note gives the clay's density and hydrogen index.
tolerance: {porosity: 2.5}
