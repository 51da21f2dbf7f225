title: {en: SP levels and compaction picked from the well, ru: Уровни ПС и уплотнение по самой скважине}
origin: modelled
source: >-
  Shales of 348 µs/m at 20 mV, and sands at −60 mV whose time average is raised by 348 / 290. Nothing is stated but
  the section.
tolerance: {porosity: 1, manual_porosity: 0.1}
