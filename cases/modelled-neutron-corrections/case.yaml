title: {en: "The neutron corrected by Tables 3.1–3.6, 3.11 and 3.12", ru: "Поправки НК по табл. 3.1–3.6, 3.11 и 3.12"}
origin: modelled
source: >-
  Uncorrected neutron porosity alone, in clean rock, with one condition a bed. Each expected porosity is the reading
  with the printed entries of the manual's tables, as the note shows. The sands are given a flat matrix response, so
  that only the correction shows.
tolerance: {manual_porosity: 0.05}
