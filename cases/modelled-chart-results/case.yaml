title: {en: Chart results with no readings behind them, ru: Результаты по палеткам без исходных показаний}
origin: modelled
source: >-
  Chart results made up from the effects that Golovatskaya et al. (1984) give in §6.2.2 and П.4.3. The note of each
  expected row shows the arithmetic.
tolerance: {porosity: 0.1, manual_porosity: 0.1, vug_porosity: 0.1, clay: 0.5}
