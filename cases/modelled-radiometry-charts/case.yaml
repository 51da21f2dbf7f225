title: {en: 'Gamma with neutron-gamma, on the charts of the well file', ru: ГМ и НГМ по палеткам из файла скважины}
origin: modelled
source: >-
  Made-up charts and round readings, taken through the formulas of the slides apart from the code; the notes give the
  steps. Clean rock reads 450, the shale 2450 once corrected, the washout 1.0 and the tight bed 5.0.
tolerance: {porosity: 0.05, bed_gamma_index: 0.01, bed_neutron_index: 0.01}
