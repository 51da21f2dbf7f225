stage: corrections

facts:
  bulk_density: {en: bulk density, ru: объёмная плотность, unit: g/cm³, decimals: 2}
  slowness: {en: slowness, ru: интервальное время Δt, unit: µs/m, decimals: 0}
  neutron_apparent: {en: apparent neutron porosity, ru: кажущаяся пористость по НК, unit: "%"}
  neutron_signal: {en: neutron signal, ru: сигнал НК, decimals: 2}
  neutron_unshifted: {en: corrected neutron porosity before normalising, ru: исправленная нейтронная пористость до нормировки, unit: "%"}
  gas_density: {en: gas density, ru: плотность газа, unit: g/cm³, decimals: 3}
  gas_hydrogen_index: {en: hydrogen index of gas, ru: водородный индекс газа, decimals: 2}
  formation_temperature: {en: formation temperature, ru: пластовая температура, unit: °C, decimals: 0, setting: formation.temperature_c, range: [-10, 350]}
  formation_pressure: {en: formation pressure, ru: пластовое давление, unit: MPa, setting: formation.pressure_mpa, range: [0.1, 200]}
  mudcake_correction: {en: mudcake correction, ru: поправка за глинистую корку, unit: p.u.}
  neutron_porosity: {en: neutron porosity on the limestone scale, ru: нейтронная пористость по известняку, unit: "%"}
  dolomite_response: {en: the neutron's response to dolomite, ru: отклик НК на доломит, columns: [porosity, apparent]}
  sandstone_response: {en: the neutron's response to sandstone, ru: отклик НК на песчаник, columns: [porosity, apparent]}
  fluid_density:
    en: pore fluid density
    ru: плотность порового флюида
    unit: g/cm³
    decimals: 2
    default: {value: fresh_water_density, en: The charts are drawn for fresh water., ru: Палетки построены для пресной воды., source: golovatskaya1984 Table П.8, basis: published}
  fluid_slowness:
    en: pore fluid slowness
    ru: интервальное время порового флюида
    unit: µs/m
    decimals: 0
    default: {value: fresh_water_slowness, en: The charts are drawn for fresh water., ru: Палетки построены для пресной воды., source: golovatskaya1984 Table П.8, basis: published}
  neutron_tool:
    en: neutron tool
    ru: зонд НК
    setting: neutron.tool
    values:
      ngk60: {en: NGK-60, ru: НГК-60}
      nnkt50: {en: NNKt-50, ru: ННКт-50}
      k7: {en: K-7, ru: К-7}
      tnph: {en: modern compensated neutron (TNPH), ru: современный двухзондовый ННК (TNPH)}
      cnl: {en: older compensated neutron (CNL), ru: двухзондовый ННК прежних лет (CNL)}
      snp: {en: sidewall neutron (SNP), ru: прижимной надтепловой ННК (SNP)}
  neutron_scale:
    en: neutron scale
    ru: шкала НК
    setting: neutron.scale
    values:
      limestone: {en: limestone porosity, ru: пористость по известняку}
      sandstone: {en: sandstone porosity, ru: пористость по песчанику}
      dolomite: {en: dolomite porosity, ru: пористость по доломиту}
      conventional: {en: conventional units, ru: условные единицы}
      counts: {en: counts, ru: импульсы}
  normalise_neutron: {en: normalise the neutron, ru: нормировать НК, like: gas, setting: neutron.normalise}

constants:
  ngk60_curve:
    value: {coefficients: [-3.02, 26.76, 41.76]}
    en: NGK-60 limestone curve for a 190 mm hole and fresh 1.2 g/cm³ mud
    ru: зависимость НГК-60 для известняка при диаметре 190 мм и пресном растворе 1,2 г/см³
    source: golovatskaya1984 Table 6.1
    basis: reconstructed
    how: &fitted
      en: Fitted by least squares to the printed Kp1 and Kp2 of Table 6.1, for 1/J from 0.19 to 0.63.
      ru: Подобрано методом наименьших квадратов по Кп1 и Кп2 табл. 6.1 для 1/J от 0,19 до 0,63.
  ngk60_dolomite:
    value: {porosity: [0, 40], apparent: [0, 45.34]}
    en: NGK-60 response to dolomite
    ru: отклик НГК-60 на доломит
    source: golovatskaya1984 Table 6.1, §3.6(1)
    basis: reconstructed
    how: *fitted
  ngk60_sandstone:
    value: {porosity: [0, 15, 30], apparent: [-1.5, 10, 25]}
    en: NGK-60 response to quartz sandstone
    ru: отклик НГК-60 на кварцевый песчаник
    source: golovatskaya1984 §3.4.4
    basis: reconstructed
    how:
      en: The text gives 5 p.u. between 15 and 30% porosity; below that it tapers to the zero point of other tools.
      ru: В тексте дано 5 % абс. при Кп 15–30 %; ниже поправка сведена к нулевой точке других зондов.
  ngk60_mudcake:
    value:
      porosity: [1, 5, 10, 15, 20, 25, 35]
      thickness: [0, 1, 2]
      correction: [[0, 0, 0, 0, 0, 0, 0], [0.6, 1.0, 1.3, 1.6, 1.7, 1.8, 1.6], [1.3, 2.0, 2.6, 3.2, 3.4, 3.5, 2.2]]
    en: NGK-60 mudcake correction, 200 mm hole, fresh mud
    ru: поправка НГК-60 за глинистую корку, диаметр 200 мм, пресный раствор
    source: golovatskaya1984 Table 3.6
    basis: published
  tnph_sandstone:
    value: {porosity: [0, 10, 20, 30], apparent: [-1.8, 6.2, 15.0, 24.8]}
    en: TNPH response to sandstone
    ru: отклик TNPH на песчаник
    source: schlumberger_charts
    basis: extension
  tnph_dolomite:
    value: {porosity: [0, 10, 20, 30], apparent: [0.8, 11.7, 22.9, 34.4]}
    en: TNPH response to dolomite
    ru: отклик TNPH на доломит
    source: schlumberger_charts
    basis: extension
  cnl_sandstone:
    value: {porosity: [0, 10, 20, 30], apparent: [-1.7, 6.1, 15.7, 25.5]}
    en: CNL response to sandstone
    ru: отклик CNL на песчаник
    source: schlumberger_charts
    basis: extension
  cnl_dolomite:
    value: {porosity: [0, 10, 20, 30], apparent: [2.7, 18.0, 27.6, 35.9]}
    en: CNL response to dolomite
    ru: отклик CNL на доломит
    source: schlumberger_charts
    basis: extension
  snp_sandstone:
    value: {porosity: [0, 10, 20, 30], apparent: [-1.5, 7.1, 16.7, 26.8]}
    en: SNP response to sandstone
    ru: отклик SNP на песчаник
    source: schlumberger_charts
    basis: extension
  snp_dolomite:
    value: {porosity: [0, 10, 20, 30], apparent: [0.2, 12.6, 22.8, 32.3]}
    en: SNP response to dolomite
    ru: отклик SNP на доломит
    source: schlumberger_charts
    basis: extension

rules:
  - id: density.as_read
    when: [density is known]
    then: {bulk_density: density}
    because: {en: The density reading is taken as corrected., ru: Показание ГГКП принято как исправленное.}
    source: golovatskaya1984 §6.2.1(1)
    basis: published
  - id: sonic.as_read
    when: [dt is known]
    then: {slowness: dt}
    because: {en: The sonic reading needs no borehole correction., ru: Показание АК не требует поправок за скважину.}
    source: golovatskaya1984 §6.2.1(1)
    basis: published
  - id: neutron.tool.conventional
    when: [neutron_cu is known, neutron is unknown]
    then: {neutron_tool: ngk60}
    assumption: true
    because: {en: "Conventional units are taken to come from NGK-60, the standard tool.", ru: Условные единицы отнесены к стандартному зонду НГК-60.}
    source: golovatskaya1984 §6.1
    basis: extension
  - id: neutron.tool.porosity
    when: [neutron is known]
    then: {neutron_tool: tnph}
    assumption: true
    because: {en: Neutron porosity is taken to come from a modern compensated tool., ru: Нейтронная пористость отнесена к современному двухзондовому прибору.}
    source: schlumberger_charts
    basis: extension
  - id: neutron.ngk60_curve
    when: [neutron_signal is known, neutron_tool == ngk60]
    then: {neutron_apparent: "quadratic_in_reciprocal(neutron_signal, ngk60_curve)"}
    because: {en: "On the limestone curve, {neutron_cu} is an apparent porosity of {neutron_apparent}.", ru: "По зависимости для известняка {neutron_cu} отвечает кажущейся пористости {neutron_apparent}."}
    source: golovatskaya1984 §3.1, §3.5
    basis: published
  - id: neutron.mudcake
    when: [neutron_apparent is known, mudcake > 0]
    then: {mudcake_correction: "mudcake_effect(neutron_apparent, mudcake, ngk60_mudcake)"}
    because: {en: "Mudcake holds water, which the neutron counts as porosity.", ru: "Глинистая корка содержит воду, которую НК принимает за пористость."}
    source: golovatskaya1984 §3.3.4
    basis: published
  - id: neutron.corrected
    when: [neutron_apparent is known]
    then: {neutron_unshifted: "total_of_known(neutron_apparent, mudcake_correction)"}
    because: {en: The borehole corrections come before any for the rock., ru: Поправки за скважину вносят раньше поправок за породу.}
    source: golovatskaya1984 §3.2
    basis: published
  - id: neutron.as_read
    when: [neutron is known]
    priority: 1
    then: {neutron_unshifted: neutron}
    because: {en: A porosity-scaled neutron is taken as corrected., ru: НК в единицах пористости принят как исправленный.}
    source: paletka
    basis: extension
  - id: neutron.response.ngk60
    when: [neutron_tool == ngk60]
    then: {dolomite_response: ngk60_dolomite, sandstone_response: ngk60_sandstone}
    because: {en: Each tool has its own response to the matrix., ru: У каждого зонда свой отклик на состав скелета.}
    source: golovatskaya1984 §3.4.1
    basis: published
  - id: neutron.response.tnph
    when: [neutron_tool == tnph]
    then: {dolomite_response: tnph_dolomite, sandstone_response: tnph_sandstone}
    because: {en: Each tool has its own response to the matrix., ru: У каждого зонда свой отклик на состав скелета.}
    source: golovatskaya1984 §3.4.1
    basis: published
  - id: neutron.response.cnl
    when: [neutron_tool == cnl]
    then: {dolomite_response: cnl_dolomite, sandstone_response: cnl_sandstone}
    because: {en: Each tool has its own response to the matrix., ru: У каждого зонда свой отклик на состав скелета.}
    source: golovatskaya1984 §3.4.1
    basis: published
  - id: neutron.response.snp
    when: [neutron_tool == snp]
    then: {dolomite_response: snp_dolomite, sandstone_response: snp_sandstone}
    because: {en: Each tool has its own response to the matrix., ru: У каждого зонда свой отклик на состав скелета.}
    source: golovatskaya1984 §3.4.1
    basis: published
  - id: neutron.signal
    when: [neutron_cu is known]
    then: {neutron_signal: neutron_cu}
    because: {en: The signal is the reading in conventional units., ru: Сигналом служит показание в условных единицах.}
    source: golovatskaya1984 §1.2
    basis: published
  - id: neutron.unshifted
    when: [neutron_unshifted is known]
    then: {neutron_porosity: neutron_unshifted}
    because: {en: The neutron is used without a shift., ru: НК используется без сдвига.}
    source: golovatskaya1984 §3.5
    basis: published
