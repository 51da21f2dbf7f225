title: {en: Clay from gamma and from SP, ru: Глинистость по ГК и ПС}
origin: modelled
source: >-
  Each curve was worked out apart from the code at the index in the note. Gamma runs from 20 to 120 API and the SP
  from 10 to −70 mV.
tolerance: {clay: 0.1, porosity: 0.2}
