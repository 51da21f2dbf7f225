title: {en: "A neutron that reads 4 p.u. high, normalised", ru: "Нормировка НК, завышенного на 4 % абс."}
origin: modelled
source: >-
  Clean limestone and dolomite mixed by volume from Table П.8, with the TNPH response and 4 p.u. added to the neutron.
  The well file names no lithology. Gamma is a uranium-free curve alone.
tolerance: {manual_porosity: 0.3}
