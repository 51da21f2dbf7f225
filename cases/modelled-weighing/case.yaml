title: {en: Rocks that only all the logs together can name, ru: "Породы, которые определяются только по всему комплексу методов"}
origin: modelled
source: >-
  Minerals of Tables 2.1, 4.1 and П.8 mixed by volume, with the response of a modern compensated neutron. Marl, granite,
  shale and the ore have typical readings. Beds lie far apart, except those that test their neighbours.
tolerance: {porosity: 1.5, admixture_volume: 4, density_model: 0.02, neutron_model: 1.2, dt_model: 5}
misses: {lithology: 2, porosity: 5, admixture: 1, admixture_volume: 2, status: 1}
