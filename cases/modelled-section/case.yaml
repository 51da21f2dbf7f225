title: {en: "A modelled section of every kind of rock", ru: "Модельный разрез со всеми типами пород"}
origin: modelled
source: >-
  Minerals of Tables 2.1, 4.1 and П.8 mixed by volume, with the response of a modern compensated neutron. Shale and coal
  have typical readings. Beds lie far apart, except those that test their neighbours. Each expected row notes its rock.
tolerance: {porosity: 1.5, vug_porosity: 1.5, admixture_volume: 5, gas_saturation: 12}
misses: {lithology: 1, porosity: 2, gas_saturation: 1, admixture: 1}
