# What must be taken as known before one log can give a porosity: the matrix, the clay and the pore fluid.
stage: criteria

facts:
  few_logs: {en: the row can be read from one log, ru: строку можно интерпретировать по одному методу, like: gas}
  stated_share: {en: dolomite share of the stated carbonate, ru: доля доломита в заданной породе, decimals: 2}
  manual_fluid_density: {en: density that the manual takes for the fluid, ru: плотность флюида по наставлению, unit: g/cm³, decimals: 2}
  stated_lithology:
    en: lithology in the well file
    ru: литология по файлу скважины
    setting: lithology
    values:
      limestone: {en: limestone, ru: известняк}
      calcareous_dolomite: {en: calcareous dolomite, ru: известковистый доломит}
      dolomite: {en: dolomite, ru: доломит}
      sandstone: {en: sandstone, ru: песчаник}
      siltstone: {en: siltstone, ru: алевролит}
  host_rock: {en: rock taken for the matrix, ru: принятая порода скелета, like: lithology}
  host_kind:
    en: kind of matrix
    ru: тип скелета
    values:
      sand: {en: sand, ru: песчаный}
      carbonate: {en: known carbonate, ru: карбонатный известного состава}
      unknown: {en: unknown, ru: неизвестного состава}
  host_share: {en: dolomite share taken for the matrix, ru: принятая доля доломита в скелете, decimals: 2}
  stated_matrix_density: {en: stated matrix density, ru: заданная минеральная плотность, unit: g/cm³, decimals: 2, setting: density.matrix, range: [2, 3.5]}
  host_density: {en: matrix density, ru: минеральная плотность, unit: g/cm³, decimals: 2}
  stated_matrix_slowness: {en: stated matrix slowness, ru: заданное интервальное время скелета, unit: µs/m, decimals: 0, setting: sonic.matrix_us_m, range: [120, 260]}
  host_slowness: {en: matrix slowness, ru: интервальное время скелета, unit: µs/m, decimals: 0}
  host_clay: {en: clay allowed for, ru: учитываемая глинистость, unit: "%", decimals: 0, omit_zero: true}
  host_clay_error: {en: error of that clay, ru: погрешность учёта глинистости, unit: p.u., decimals: 0}
  given_fluid:
    en: what the well file says the pores hold
    ru: заданный характер насыщения
    setting: pores.fluid
    values: {water: {en: water, ru: вода}, oil: {en: oil, ru: нефть}, gas: {en: gas, ru: газ}}
  stated_fluid:
    en: what the pores hold
    ru: характер насыщения
    like: given_fluid
    default:
      value: water
      en: It is taken for water unless the logs show otherwise (pores.fluid).
      ru: "Принимается вода, если каротаж не говорит об ином (pores.fluid)."
      source: golovatskaya1984 §2.3
      basis: extension
  flushed_saturation:
    en: oil or gas left near the hole
    ru: остаточная нефтегазонасыщенность прискважинной зоны
    unit: "%"
    decimals: 0
    default:
      value: 50
      en: It is the figure of the manual's examples.
      ru: Это значение из примеров наставления.
      source: golovatskaya1984 §2.3
      basis: published
  coaly_matter: {en: coaly matter that the sand may hold, ru: возможное содержание углистого вещества, unit: "%", setting: geology.coaly_matter, range: [0, 30]}
  first_calcite: {en: calcite in the first solution, ru: кальцит в первом решении, unit: "%"}
  first_dolomite: {en: dolomite in the first solution, ru: доломит в первом решении, unit: "%"}
  stated_residual: {en: stated oil or gas left near the hole, ru: заданная остаточная нефте- или газонасыщенность, unit: "%", decimals: 0, setting: pores.residual_saturation, range: [0, 90]}

constants:
  mixed_carbonate_share:
    value: 0.25
    en: dolomite share of a carbonate of unknown kind
    ru: доля доломита в карбонате неизвестного состава
    source: golovatskaya1984 §6.2.3
    basis: reconstructed
    how: {en: The share that gives the manual's 2.75 g/cm³ for such a rock., ru: "Доля, дающая принятые в наставлении для такой породы 2,75 г/см³."}
  middle_carbonate_share:
    value: 0.5
    en: dolomite share of calcareous dolomite
    ru: доля доломита в известковистом доломите
    source: golovatskaya1984 §6.1
    basis: reconstructed
    how: {en: The middle of its band., ru: Середина его полосы на палетке.}
  cemented_sand_slowness:
    {value: 170, unit: µs/m, en: slowness of cemented sandstone, ru: интервальное время сцементированного песчаника, source: "golovatskaya1984 Table 4.1, §4.4.1", basis: published}
  gamma_clay_error:
    {value: 5, unit: p.u., en: clay error of gamma in quartz sand, ru: погрешность Кгл по ГК в кварцевых песчаниках, source: "golovatskaya1984 §5.2.1, §6.7(3)", basis: published}
  background_clay_error:
    {value: 3, unit: p.u., en: clay error of a well calibrated gamma, ru: погрешность Кгл при тщательной калибровке ГК, source: golovatskaya1984 §5.2.1, basis: published}
  sp_clay_error:
    {value: 7, unit: p.u., en: clay error of the SP, ru: погрешность Кгл по ПС, source: golovatskaya1984 §6.7(8), basis: published}
  blind_clay_error:
    value: 10
    unit: p.u.
    en: clay error where no log follows the clay
    ru: "погрешность Кгл, когда ни один метод её не отражает"
    source: golovatskaya1984 §5.3.4, Table 5.1
    basis: reconstructed
    how:
      en: The 5 p.u. that gamma leaves in the neutron porosity of polymictic sand, at 2% of clay for each p.u.
      ru: "Погрешность 5 % абс. комплекса ГК–ННК в полимиктовых песчаниках при 2 % глин на 1 % пористости."

rules:
  - id: few_logs.apply
    when: ["section in [auto, carbonate, clastic]", "method is not [shale, evaporite, coal, silicate]", limit.nothing_fits is unknown]
    then: {few_logs: yes}
    because:
      en: Where no fuller method can be used, each log is read alone or in a pair.
      ru: "Где полный комплекс неприменим, методы интерпретируют по одному или парами."
    source: golovatskaya1984 §2.5, §3.6, §4.5
    basis: published

  - id: host.stated
    when: [few_logs == yes, stated_lithology is known]
    priority: 2
    then: {host_rock: stated_lithology}
    because: {en: "The well file names the rock: {stated_lithology}.", ru: "Порода задана в файле скважины: {stated_lithology}."}
    source: golovatskaya1984 §2.4.1, §4.5
    basis: published
  - id: host.sand
    when: [few_logs == yes, method == clastic]
    priority: 1
    then: {host_rock: sandstone}
    because: {en: "In a sand and shale section, what is not shale is read as sand.", ru: В терригенном разрезе неглинистый пласт интерпретируется как песчаный.}
    source: golovatskaya1984 §2.4.1
    basis: published
  - id: host.carbonate
    when: [few_logs == yes, method == carbonate]
    priority: 1
    then: {host_rock: carbonate}
    because:
      en: One log cannot tell limestone from dolomite (lithology in the well file states which).
      ru: По одному методу известняк от доломита не отличить (lithology).
    source: golovatskaya1984 §2.4.1, §3.6(1)
    basis: published
  - id: host.unknown
    when: [few_logs == yes]
    then: {host_rock: undetermined}
    because:
      en: The logs do not tell the rock (lithology or section in the well file states it).
      ru: Породу по имеющимся методам не определить (её задают ключи lithology и section).
    source: golovatskaya1984 §2.4.1
    basis: published

  - id: host.share.limestone
    when: [stated_lithology == limestone]
    then: {stated_share: 0}
    <<: &share
      because: {en: "The matrix is that of {stated_lithology}.", ru: "Скелет отвечает породе: {stated_lithology}."}
      source: golovatskaya1984 §2.4.1, §4.1
      basis: published
  - {id: host.share.calcareous_dolomite, when: [stated_lithology == calcareous_dolomite], then: {stated_share: middle_carbonate_share}, <<: *share}
  - {id: host.share.dolomite, when: [stated_lithology == dolomite], then: {stated_share: 1}, <<: *share}
  - {id: host.share.stated, when: [few_logs == yes, stated_share is known], priority: 2, then: {host_share: stated_share, host_kind: carbonate}, <<: *share}
  - id: host.share.solved
    when: [host_rock == carbonate, "porosity_from in [density, neutron, sonic]", first_volumes is known]
    priority: 1
    then:
      first_calcite: calcite of first_volumes
      first_dolomite: dolomite of first_volumes
      host_share: "first_dolomite / (first_calcite + first_dolomite)"
      host_kind: carbonate
    because: {en: The other logs say how much of the matrix is dolomite (lithology states it)., ru: Долю доломита в скелете дают остальные методы (задаётся ключом lithology).}
    source: paletka
    basis: extension
  - id: host.share.mixed
    when: [host_rock == carbonate]
    then: {host_share: mixed_carbonate_share, host_kind: unknown}
    assumption: true
    because:
      en: A carbonate of unknown kind is taken as limestone with a quarter of dolomite (lithology).
      ru: Карбонат неизвестного состава принят за известняк с четвертью доломита (lithology).
    source: golovatskaya1984 §6.2.3
    basis: extension
  - id: host.share.unknown
    when: [host_rock == undetermined]
    then: {host_share: 0, host_kind: unknown}
    assumption: true
    because:
      en: An unknown rock is read as limestone, which lies between sandstone and dolomite (lithology).
      ru: Неизвестная порода интерпретируется как известняк, промежуточный между песчаником и доломитом (lithology).
    source: paletka
    basis: extension
  - id: host.matrix.carbonate
    when: [host_share is known]
    then:
      host_density: "known_or(stated_matrix_density, (1 - host_share) * known_or(stated_calcite_density, limestone_density) + host_share * known_or(stated_dolomite_density, dolomite_density))"
      host_slowness: "known_or(stated_matrix_slowness, (1 - host_share) * known_or(stated_calcite_slowness, limestone_slowness) + host_share * known_or(stated_dolomite_slowness, dolomite_slowness))"
    because: {en: Calcite and dolomite are weighted by their volumes., ru: Параметры кальцита и доломита взвешены по объёму.}
    source: golovatskaya1984 §2.4.1, §4.1
    basis: published
  - id: host.matrix.sand
    when: ["host_rock in [sandstone, siltstone]"]
    priority: 1
    then:
      host_kind: sand
      host_density: "known_or(known_sand_density, known_or(stated_quartz_density, quartz_sand_density))"
      host_slowness: "known_or(stated_matrix_slowness, known_or(stated_quartz_slowness, cemented_sand_slowness))"
    because: {en: A sand's matrix varies little within a region., ru: Параметры скелета песчаников хорошо выдержаны в пределах региона.}
    source: golovatskaya1984 §2.4.1, Table 4.1
    basis: published
  - id: host.matrix.as_solved
    when: [host_kind == sand, porosity_from == density, known_sand_density is unknown]
    priority: 2
    then: {host_density: "known_or(stated_quartz_density, quartz_density)"}
    because: {en: The grains are quartz as in the solution., ru: "Зёрна кварцевые, как и в решении."}
    source: golovatskaya1984 Table 2.1
    basis: extension
  - id: fluid.stated
    when: [given_fluid is known]
    then: {stated_fluid: given_fluid}
    because:
      en: "The well file says what the pores hold."
      ru: "Характер насыщения задан в файле скважины."
    source: golovatskaya1984 §2.3
    basis: published
  - id: fluid.manual
    then: {manual_fluid_density: fluid_density}
    because: {en: Density sees the zone that mud filtrate has flushed., ru: "ГГКП исследует зону, промытую фильтратом."}
    source: golovatskaya1984 §2.3
    basis: published
  - id: fluid.with_oil
    when: [given_fluid == oil, "mud_kind in [clay, water]"]
    priority: 1
    then: {manual_fluid_density: "fluid_density - oil_density_loss * flushed_saturation / 100"}
    because:
      en: "The oil left near the hole lightens the fluid."
      ru: "Остаточная нефть снижает плотность флюида."
    source: golovatskaya1984 §2.3
    basis: published

  - id: host.clay.unknown
    when: [few_logs == yes]
    then: {host_clay: 0, host_clay_error: blind_clay_error}
    because:
      en: No log shows the clay, so the manual's procedure takes none out.
      ru: "Глинистость оценить нечем: в методике наставления поправка не вносится."
    source: golovatskaya1984 §5.1, §5.3.4
    basis: extension
  - id: host.clay.gamma
    when: [few_logs == yes, clay_log == gamma]
    priority: 1
    then: {host_clay: log_clay, host_clay_error: gamma_clay_error}
    because: {en: "Gamma's {log_clay} of clay is allowed for.", ru: "Учитывается глинистость по ГК, {log_clay}."}
    source: golovatskaya1984 §3.6(2), §5.1
    basis: published
  - id: host.clay.sp
    when: [few_logs == yes, clay_log == sp]
    priority: 1
    then: {host_clay: log_clay, host_clay_error: sp_clay_error}
    because: {en: "The SP's {log_clay} of clay is allowed for.", ru: "Учитывается глинистость по ПС, {log_clay}."}
    source: golovatskaya1984 §3.4.1, §6.7(8)
    basis: published
  - id: host.clay.polymictic
    when: [few_logs == yes, clay_log == gamma, gamma_shows_clay == no]
    priority: 2
    then: {host_clay_error: blind_clay_error}
    because: {en: Gamma hardly narrows the clay of a polymictic sand., ru: В полимиктовом песчанике ГК почти не уточняет глинистость.}
    source: golovatskaya1984 §3.6(2), §5.3.4
    basis: published
  - id: host.clay.background
    when: [few_logs == yes, method == carbonate, gamma_class == clean, clay_log == gamma]
    priority: 3
    then: {host_clay_error: background_clay_error}
    because: {en: "At background gamma a carbonate has little clay, whatever else may be radioactive.", ru: "При фоновом ГК глин в карбонате мало, какова бы ни была природа радиоактивности."}
    source: golovatskaya1984 §3.6(2), §5.2.1
    basis: published
  - id: host.clay.maybe_uranium
    when: [few_logs == yes, method == carbonate, gamma_class == raised, clay_log == gamma, gamma_curve is not uranium_free, gamma_shows_clay is unknown]
    priority: 3
    then: {host_clay_error: log_clay}
    because:
      en: Dolomitisation and organic matter raise gamma too, so all of this clay is in doubt.
      ru: "ГК повышают также доломитизация и органика, поэтому под сомнением вся эта глинистость."
    source: golovatskaya1984 §3.6(2), §5.3.2
    basis: extension
  - id: host.clay.reported
    when: ["procedure in [by_density, by_neutron, by_sonic, by_pair]"]
    then: {manual_clay: host_clay}
    because: {en: The procedure's clay is the one that it allowed for., ru: "Глинистость по методике — та, на которую введена поправка."}
    source: golovatskaya1984 §5.1
    basis: published
  - id: fluid.residual
    when: [stated_residual is known]
    then: {flushed_saturation: stated_residual}
    because: {en: The well file says how much oil or gas is left near the hole., ru: Остаточная нефте- или газонасыщенность задана в файле скважины.}
    source: golovatskaya1984 §2.3
    basis: published
