title: {en: "Table 6.1, from its readings", ru: Таблица 6.1 по исходным показаниям}
origin: published
source: Golovatskaya et al. (1984), §6.2.3, Table 6.1. The NGK-60 curve and the grid's edges were fitted to this table.
tolerance: {porosity: 1.5, manual_porosity: 1.5, kp1: 1.5, kp2: 1.5, kp3: 1.5}
misses: {group: 1, lith2: 1}
