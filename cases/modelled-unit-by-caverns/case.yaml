title: {en: "A neutron below water, normalised by tight beds and a cavern", ru: "НК ниже уровня воды: нормировка по плотным пластам и каверне"}
origin: modelled
source: >-
  Clean limestone whose tightest bed has 2% of porosity, and a cavern in shale that reads as water, with no density or sonic.
  The neutron is 0.4 times the NGK-60 curve's signal, plus 0.2. The well file does not ask for normalising.
tolerance: {manual_porosity: 0.1}
