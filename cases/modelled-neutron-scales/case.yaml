title: {en: "The neutron on every scale and calibration", ru: "НК в разных шкалах и с разной градуировкой"}
origin: modelled
source: >-
  A neutron alone in clean limestone, on one scale a bed. Expected porosities are worked from the equivalence charts'
  nodes, from the NGK-60 curve, or from the calibration in the well file, as the note shows.
tolerance: {manual_porosity: 0.05}
