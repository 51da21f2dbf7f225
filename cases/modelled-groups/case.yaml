title: {en: A modelled rock for every group and variant, ru: Модельная порода для каждой группы и варианта}
origin: modelled
source: Mixed by cases/modelling.py with no noise. The note of each expected row gives the rock's volumes. Clayey rocks get 3 p.u.
tolerance: {porosity: 2, manual_porosity: 2, vug_porosity: 1}
misses: {lithology: 1, admixture: 5, pore_type: 2, porosity: 1, manual_porosity: 1, vug_porosity: 2}
