# When each key of the well file has an effect. A key that is not listed takes the text of its group.
applies:
  carbon_oxygen: {en: "With section: carbon_oxygen", ru: "При section: carbon_oxygen"}
  carbon_oxygen.spectra: {en: "For a carbon/oxygen survey given as raw spectra", ru: "Для С/О-каротажа, заданного исходными спектрами"}
  near_surface: {en: "With section: near_surface", ru: "При section: near_surface"}
  radiometry: {en: "For gamma with neutron-gamma, once radiometry.speed_m_h and radiometry.time_constant_s are both stated", ru: "Для ГК с НГК, если заданы radiometry.speed_m_h и radiometry.time_constant_s"}
  radiometry.indicator_factor: {en: "Where the neutron and the gamma are both count rates", ru: "Если НК и ГК заданы скоростью счёта"}
  clay: {en: "In clayey rock; it matters most above 20% of clay", ru: "В глинистых породах, особенно при Кгл выше 20 %"}
  clay_hydrogen_index: {en: "In the gamma and neutron-gamma workflow, and near the surface", ru: "В методике ГК–НГК и для приповерхностных пород"}
  core: {en: "With a core table", ru: "При наличии керна"}
  cutoffs: {en: "In sand, silt, carbonate and chert", ru: "В песчаниках, алевролитах, карбонатах и кремнистых породах"}
  cutoffs.water_saturation: {en: "In a reservoir that has a saturation", ru: "В коллекторах, для которых рассчитан Кв"}
  density.matrix: {en: "Wherever porosity comes from density, in any rock", ru: "Везде, где Кп определяется по ГГКП, в любой породе"}
  density.sand: {en: "In sand with a density log; it wins over density.matrix", ru: "В песчаниках при наличии ГГКП; важнее density.matrix"}
  end_points: {en: "Wherever the volumes are solved; the manual's procedure keeps its own", ru: "Везде, где решаются объёмы; в методике наставления остаются её значения"}
  formation.bottom_temperature_c: {en: "Where formation.temperature_c is not stated, if it gives a gradient of 8 to 60 °C/km", ru: "Если не задан formation.temperature_c и градиент получается от 8 до 60 °C/км"}
  formation.pressure_mpa: {en: "In gas, and for a salty or hot filtrate", ru: "В газоносных пластах и для солёного или горячего фильтрата"}
  formation.salinity_g_l: {en: "Gives Rw where none is stated; also bears on NGK-60", ru: "Даёт УЭС воды, если оно не задано; влияет и на НГК-60"}
  formation.temperature_c: {en: "Always: it corrects Rw, the filtrate and gas", ru: "Всегда: уточняет УЭС воды, свойства фильтрата и газа"}
  gamma: {en: "With a gamma log", ru: "При наличии ГК"}
  gamma.clay_chart: {en: "Where gamma or SP gives the clay: with one or two porosity logs, in gas and in shale", ru: "Там, где Кгл определяется по ГК или ПС: при неполном комплексе, в газе и в глинах"}
  gamma.clay_curve: {en: "Where gamma or SP gives the clay, unless gamma.clay_chart is stated", ru: "Там, где Кгл определяется по ГК или ПС, если не задан gamma.clay_chart"}
  gamma.clean_clay: {en: "Where gamma or SP gives the clay, and when the neutron is normalised in sand", ru: "Там, где Кгл определяется по ГК или ПС, и при нормировке НК в песчаниках"}
  gamma.shale_clay: {en: "Where gamma or SP gives the clay", ru: "Там, где Кгл определяется по ГК или ПС"}
  gamma.curve: {en: "With both a total and a uranium-free gamma", ru: "При наличии и общего, и безуранового ГК"}
  gamma.shale_density: {en: "Where gamma gives the clay and there is a density log", ru: "Там, где Кгл определяется по ГК, при наличии ГГКП"}
  gas: {en: "Where the neutron reads below density, as in gas", ru: "Там, где Кп по НК ниже, чем по ГГКП, как в газе"}
  geology.bitumen: {en: "In a zone that has it: such beds get no porosity", ru: "В зоне с битумом: пористость таких пластов не определяется"}
  geology.boron_mg_cm3: {en: "With the K-7 neutron; other tools get a limit", ru: "Для прибора К-7; для остальных ставится ограничение"}
  geology.cement: {en: "In sand", ru: "В песчаниках"}
  geology.cement_mineral: {en: "In sand, with geology.cement", ru: "В песчаниках, если задан geology.cement"}
  geology.chalk: {en: "In carbonate with a sonic log", ru: "В карбонатах при наличии АК"}
  geology.coaly_matter: {en: "In sand with one or two porosity logs", ru: "В песчаниках при неполном комплексе"}
  geology.gypsum: {en: "In carbonate that looks vuggy, or that has one or two porosity logs", ru: "В карбонатах с признаками каверн или при неполном комплексе"}
  geology.pyrite: {en: "With a density, neutron or resistivity log", ru: "При наличии ГГКП, НК или электрического каротажа"}
  hole.casing_shoe: {en: "In open-hole logs; 0 says that there is no casing", ru: "Для каротажа открытого ствола; 0 означает, что колонны нет"}
  hole.diameter_mm: {en: "With a caliper and no bit-size curve, or a neutron in conventional units", ru: "При наличии ДС без кривой долота или при НК в условных единицах"}
  layers: {en: "Where Paletka picks the layers", ru: "Если пласты выделяет «Палетка»"}
  lithology: {en: "In a well or a zone of one known rock; most useful with one log, or in gas", ru: "В скважине или зоне с известной породой; важнее всего при одном методе и в газе"}
  matrix: {en: "In sand", ru: "В песчаниках"}
  minerals: {en: "Wherever the volumes are solved; clay is always allowed", ru: "Везде, где решаются объёмы; глины допускаются всегда"}
  mud.barite: {en: "With a PE log", ru: "При наличии кривой Pe"}
  mud.density: {en: "With a neutron that is not yet corrected for the borehole", ru: "Если НК не исправлен за скважину"}
  mud.filtrate_ohm_m: {en: "Where Rw comes from the SP", ru: "Если УЭС воды оценивается по ПС"}
  mud.filtrate_temperature_c: {en: "Where Rw comes from the SP, with mud.filtrate_ohm_m", ru: "Если УЭС воды оценивается по ПС и задан mud.filtrate_ohm_m"}
  mud.temperature_c: {en: "Where Rw comes from the SP, with no mud.filtrate_ohm_m", ru: "Если УЭС воды оценивается по ПС и не задан mud.filtrate_ohm_m"}
  mud.kind: {en: "Always: it sets the fluid near the hole, and the neutron's tables", ru: "Всегда: определяет флюид у стенки и таблицы поправок НК"}
  mud.resistivity_ohm_m: {en: "In water-based mud: it gives the salinity and the filtrate", ru: "В растворе на водной основе: даёт минерализацию и УЭС фильтрата"}
  mud.salinity_g_l: {en: "From 10 g/l for the neutron, and from 20 for the pore fluid", ru: "С 10 г/л для НК и с 20 г/л для порового флюида"}
  neutron: {en: "With a neutron log", ru: "При наличии НК"}
  neutron.chart: {en: "With a neutron in conventional units or counts", ru: "Для НК в условных единицах или скорости счёта"}
  neutron.reference_beds: {en: "With a neutron in conventional units or counts, and no neutron.chart", ru: "Для НК в условных единицах или скорости счёта, если не задан neutron.chart"}
  neutron.gamma_factor: {en: "With a neutron-gamma log that still holds the natural gamma", ru: "Для НГК, из которого не вычтен естественный фон"}
  neutron.dolomite_chart: {en: "With a neutron in carbonate, or one on the dolomite scale", ru: "Для НК в карбонатах или в шкале доломита"}
  neutron.sandstone_chart: {en: "With a neutron in sand, or one on the sandstone scale", ru: "Для НК в песчаниках или в шкале песчаника"}
  neutron.normalise: {en: "With clean beds that have a neutron and another porosity log", ru: "При наличии чистых пластов с НК и ещё одним методом пористости"}
  neutron.reference_dolomite: {en: "With neutron.normalise, in carbonate", ru: "При neutron.normalise, в карбонатах"}
  neutron.standoff_cm: {en: "With a neutron that is not yet corrected for the borehole", ru: "Если НК не исправлен за скважину"}
  permeability: {en: "In sand that is wet or has no saturation, where core gives no relation", ru: "В водоносных песчаниках и там, где нет Кв, если связь не получена по керну"}
  pores.fluid: {en: "In any porous rock; water also marks beds to pick Rw from", ru: "В любой пористой породе; water также отмечает пласты для выбора УЭС воды"}
  pores.fluid_density: {en: "Wherever porosity comes from density", ru: "Везде, где Кп определяется по ГГКП"}
  pores.fluid_slowness_us_m: {en: "Wherever porosity comes from the sonic", ru: "Везде, где Кп определяется по АК"}
  pores.gas_density: {en: "In gas", ru: "В газоносных пластах"}
  pores.gas_gravity: {en: "In gas, unless pores.gas_density is stated", ru: "В газоносных пластах, если не задан pores.gas_density"}
  pores.residual_saturation: {en: "Where oil or gas is stated, or resistivity shows it in sand", ru: "Там, где нефть или газ заданы либо видны по УЭС в песчанике"}
  porosity_from: {en: "In rows that have the logs for that source", ru: "Там, где есть нужные для этого источника кривые"}
  resistivity: {en: "Where the deep resistivity is over 200 Ω·m", ru: "Там, где УЭС выше 200 Ом·м"}
  saturation: {en: "With a deep resistivity log", ru: "При наличии большого зонда электрического каротажа"}
  saturation.bound_water_ohm_m: {en: "In clayey sand, with a deep resistivity log", ru: "В глинистых песчаниках при наличии УЭС"}
  saturation.clay_ohm_m: {en: "In clayey sand, with a deep resistivity log", ru: "В глинистых песчаниках при наличии УЭС"}
  saturation.clay_water: {en: "In any clayey reservoir: it gives the effective porosity", ru: "В любом глинистом коллекторе: даёт эффективную пористость"}
  saturation.rw_from: {en: "Where neither Rw nor the salinity is stated", ru: "Если не заданы ни УЭС воды, ни минерализация"}
  saturation.rw_temperature_c: {en: "With saturation.rw_ohm_m", ru: "Вместе с saturation.rw_ohm_m"}
  section: {en: "Always: it picks the method", ru: "Всегда: определяет методику"}
  sonic: {en: "In sand with a sonic log", ru: "В песчаниках при наличии АК"}
  sonic.clay_correction: {en: "In sand whose porosity comes from the sonic alone", ru: "В песчаниках, где Кп определяется только по АК"}
  sonic.compaction_constant: {en: "In sand with a sonic log, above 3000 m", ru: "В песчаниках выше 3000 м при наличии АК"}
  sonic.gamma_factor: {en: "In sand with a sonic and a gamma log", ru: "В песчаниках при наличии АК и ГК"}
  sonic.matrix_us_m: {en: "Where porosity comes from the sonic, other than on the three charts", ru: "Там, где Кп определяется по АК, кроме трёх палеток"}
  sp: {en: "With an SP log", ru: "При наличии ПС"}
