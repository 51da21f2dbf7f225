title: {en: "The model locked, for the well and by zone", ru: "Модель, заданная для скважины и по интервалам"}
origin: modelled
source: Worked from the end points of Table П.8 and those of the well file. The notes show the arithmetic; a solved porosity gets 1.5 p.u.
tolerance: {porosity: 0.1, vug_porosity: 0.1, grain_density: 0.01}
