title: {en: "The manual's sand and shale example", ru: Пример наставления для терригенного разреза}
origin: published
source: Golovatskaya et al. (1984), §6.3.2, Table 6.2. Nothing was fitted to this table.
tolerance: {porosity: 0.6, manual_porosity: 0.6, clay: 5}
misses: {lithotype: 5}
