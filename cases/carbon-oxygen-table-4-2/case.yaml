title: {en: The layers of the C/O instruction's Table 4.2, ru: Пласты таблицы 4.2 инструкции по С/О-каротажу}
origin: modelled
source: >-
  Porosity, clay, saturation and verdict are those of MI 41-17-1399-04, Table 4.2. It prints no ratios, so they are
  modelled from those figures, and a shale is added. The default cut-offs were drawn from this table, so it does not test
  them. Layer 4, printed as oil at 38%, comes out as water and oil, like layer 9.
tolerance: {oil_saturation: 1}
misses: {saturation_verdict: 1}
