title: {en: "Table 6.1, from its printed chart results", ru: Таблица 6.1 по результатам парных комплексов}
origin: published
source: Golovatskaya et al. (1984), §6.2.3, Table 6.1. Layer 13's printed vug porosity, 8.8, follows only from a limestone matrix.
tolerance: {porosity: 0.5, manual_porosity: 0.5, vug_porosity: 1.5}
