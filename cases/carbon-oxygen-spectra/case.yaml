title: {en: Raw spectra with a drifting gain, ru: Исходные спектры с дрейфом усиления}
origin: modelled
source: Three spectra of wet sand from cases/modelling_carbon_oxygen.py. The first has limestone for 30% of its matrix.
tolerance: {echn: 0.005, vcar: 2}
