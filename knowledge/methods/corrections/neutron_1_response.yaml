# Which neutron tool it is, and how that tool sees dolomite and sandstone.
stage: corrections

facts:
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
      compensated: {en: compensated neutron of unknown make, ru: двухзондовый ННК неизвестной марки}
      snp: {en: sidewall neutron (SNP), ru: прижимной надтепловой ННК (SNP)}
  dolomite_response: {en: the neutron's response to dolomite, ru: отклик НК на доломит, setting: neutron.dolomite_chart, columns: [porosity, apparent]}
  sandstone_response: {en: the neutron's response to sandstone, ru: отклик НК на песчаник, setting: neutron.sandstone_chart, columns: [porosity, apparent]}
  dolomite_scale_span: {en: porosity span of the dolomite-scale curve, ru: диапазон кривой НК в шкале доломита, unit: p.u.}
  sandstone_scale_span: {en: porosity span of the sandstone-scale curve, ru: диапазон кривой НК в шкале песчаника, unit: p.u.}

constants:
  least_scale_span: {value: 10, unit: p.u., en: least span that shows a tool's response, ru: наименьший диапазон для оценки отклика зонда, source: paletka, basis: extension}
  ngk60_dolomite:
    value: {porosity: [0, 40], apparent: [0, 45.34]}
    en: NGK-60 response to dolomite
    ru: отклик НГК-60 на доломит
    source: golovatskaya1984 Table 6.1, §3.6(1)
    basis: reconstructed
    how:
      en: Fitted by least squares, with the limestone curve, to the printed Kp1 and Kp2 of Table 6.1.
      ru: Подобрано методом наименьших квадратов по Кп1 и Кп2 табл. 6.1 вместе с зависимостью для известняка.
  ngk60_sandstone:
    value: {porosity: [0, 15, 30], apparent: [-1.5, 10, 25]}
    en: NGK-60 response to quartz sandstone
    ru: отклик НГК-60 на кварцевый песчаник
    source: golovatskaya1984 §3.4.4; schlumberger_charts
    basis: reconstructed
    how:
      en: The text gives 5 p.u. between 15 and 30% porosity; below that it tapers to the zero point of other tools.
      ru: В тексте дано 5 % абс. при Кп 15–30 %; ниже поправка сведена к нулевой точке других зондов.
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
  older_tool_share:
    value: 0.25
    en: share of the way from TNPH to CNL for a tool of unknown make
    ru: доля пути от TNPH к CNL для прибора неизвестной марки
    source: paletka
    basis: extension
    how:
      en: TNPH feels dolomite least of the compensated tools. The quarter was chosen with one cored dolomite in view.
      ru: Из двухзондовых приборов TNPH наименее чувствителен к доломиту. Четверть выбрана с оглядкой на одну скважину с керном доломита.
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
  - id: neutron.tool.porosity
    when: [neutron is known]
    priority: 2
    then: {neutron_tool: compensated}
    assumption: true
    because:
      en: Neutron porosity is taken to come from a compensated tool of unknown make (neutron.tool).
      ru: Нейтронная пористость отнесена к двухзондовому прибору неизвестной марки (neutron.tool).
    source: schlumberger_charts
    basis: extension
  - id: neutron.tool.conventional
    when: [neutron_cu is known]
    priority: 1
    then: {neutron_tool: ngk60}
    assumption: true
    because:
      en: Conventional units are taken to come from NGK-60, the standard tool (neutron.tool).
      ru: Условные единицы отнесены к стандартному зонду НГК-60 (neutron.tool).
    source: golovatskaya1984 §6.1
    basis: extension
  - id: neutron.tool.counts
    when: [neutron_counts is known]
    then: {neutron_tool: nnkt50}
    assumption: true
    because:
      en: A count rate is taken to come from a thermal tool with one detector (neutron.tool).
      ru: Скорость счёта отнесена к однозондовому прибору ННКт (neutron.tool).
    source: paletka
    basis: extension

  - id: neutron.response.ngk60
    when: [neutron_tool == ngk60]
    then: {dolomite_response: ngk60_dolomite, sandstone_response: ngk60_sandstone}
    <<: &response
      because: {en: Each tool has its own response to the matrix., ru: У каждого зонда свой отклик на состав скелета.}
      source: golovatskaya1984 §3.4.1
      basis: published
  - {id: neutron.response.tnph, when: [neutron_tool == tnph], then: {dolomite_response: tnph_dolomite, sandstone_response: tnph_sandstone}, <<: *response, source: schlumberger_charts, basis: extension}
  - {id: neutron.response.compensated, when: [neutron_tool == compensated], then: {dolomite_response: "response_between(tnph_dolomite, cnl_dolomite, older_tool_share)", sandstone_response: tnph_sandstone}, <<: *response, source: schlumberger_charts; paletka, basis: extension}
  - {id: neutron.response.cnl, when: [neutron_tool == cnl], then: {dolomite_response: cnl_dolomite, sandstone_response: cnl_sandstone}, <<: *response, source: schlumberger_charts, basis: extension}
  - {id: neutron.response.snp, when: [neutron_tool == snp], then: {dolomite_response: snp_dolomite, sandstone_response: snp_sandstone}, <<: *response, source: schlumberger_charts, basis: extension}
  - id: neutron.response.nnkt50
    when: [neutron_tool == nnkt50]
    then: {dolomite_response: ngk60_dolomite, sandstone_response: ngk60_sandstone}
    assumption: true
    because:
      en: NNKt-50 is given the matrix response of NGK-60, as the manual quotes one dolomite effect for both (neutron.dolomite_chart, neutron.sandstone_chart).
      ru: "Для ННКт-50 принят отклик НГК-60: в наставлении влияние доломита для них общее (neutron.dolomite_chart, neutron.sandstone_chart)."
    source: golovatskaya1984 §3.6(1)
    basis: extension
  - id: neutron.response.k7
    when: [neutron_tool == k7]
    then: {dolomite_response: cnl_dolomite, sandstone_response: cnl_sandstone}
    assumption: true
    because:
      en: K-7 is given the matrix response of the older compensated tools, whose dolomite effect is as large (neutron.dolomite_chart, neutron.sandstone_chart).
      ru: Для К-7 принят отклик двухзондовых приборов прежних лет с таким же влиянием доломита (neutron.dolomite_chart, neutron.sandstone_chart).
    source: golovatskaya1984 §3.6(1); schlumberger_charts
    basis: extension

  - id: neutron.scales_side_by_side
    when: [neutron_limestone is known]
    then:
      dolomite_scale_span: scale_span(neutron_dolomite, neutron_limestone)
      sandstone_scale_span: scale_span(neutron_sandstone, neutron_limestone)
    because: {en: The file has the neutron on more than one scale., ru: В файле есть кривые НК в нескольких шкалах.}
    source: paletka
    basis: extension
  - id: neutron.response.own_dolomite
    when: [dolomite_scale_span >= least_scale_span]
    priority: 1
    then: {dolomite_response: "response_between_scales(neutron_dolomite, neutron_limestone)"}
    <<: &own_response
      because:
        en: The file's curves on two scales give the response of the very tool that was run.
        ru: Кривые файла в двух шкалах дают отклик именно того прибора, которым вели запись.
      source: paletka
      basis: extension
  - id: neutron.response.own_sandstone
    when: [sandstone_scale_span >= least_scale_span]
    priority: 1
    then: {sandstone_response: "response_between_scales(neutron_sandstone, neutron_limestone)"}
    <<: *own_response
