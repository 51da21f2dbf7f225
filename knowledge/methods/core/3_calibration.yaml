# Only when the well file asks. A fit is used if it lessens the error on core that was left out of it.
stage: verdict
when: [core_plugs is known, calibrate_to_core == yes]

facts:
  calibrate_to_core: {en: calibrate porosity to core, ru: калибровать пористость по керну, like: gas, setting: core.calibrate}
  bias_fits: {en: bias of each group, ru: поправки по группам, columns: [group, plugs, bias, error_before, error_after, blocks_helped, gain_error]}
  grain_fits: {en: grain density and bias of each group, ru: плотность зёрен и поправки по группам, columns: [group, plugs, bias, error_before, error_after, blocks_helped, gain_error, grain_density]}
  bias_fit:
    en: trial of a bias
    ru: проверка постоянной поправки
    vector: true
    unit: p.u.
    decimals: 2
    entries: &trial
      plugs: {en: plugs, ru: образцов, unit: "", decimals: 0}
      bias: {en: correction, ru: поправка}
      error_before: {en: error without it, ru: погрешность без неё}
      error_after: {en: error on core left out, ru: погрешность на отложенном керне}
      blocks_helped: {en: blocks helped, ru: улучшено блоков, unit: "", decimals: 0}
      gain_error: {en: standard error of the gain, ru: стандартная ошибка выигрыша}
  grain_fit:
    en: trial of the core's grain density
    ru: проверка плотности зёрен по керну
    vector: true
    unit: p.u.
    decimals: 2
    entries:
      <<: *trial
      grain_density: {en: grain density, ru: плотность зёрен, unit: g/cm³, decimals: 3}
  bias_plugs: {en: plugs with a porosity, ru: образцов с пористостью, decimals: 0}
  core_bias: {en: correction of porosity to core, ru: поправка Кп по керну, unit: p.u., decimals: 2}
  bias_before: {en: mean error against core, ru: средняя погрешность относительно керна, unit: p.u., decimals: 2}
  bias_after: {en: mean error with the correction on core left out, ru: средняя погрешность с поправкой на отложенном керне, unit: p.u., decimals: 2}
  bias_blocks: {en: blocks of core that the correction helps, ru: "блоков керна, где поправка помогает", decimals: 0}
  bias_gain_error: {en: standard error of the gain from the correction, ru: стандартная ошибка выигрыша от поправки, unit: p.u., decimals: 2}
  bias_sure_gain: {en: gain from the correction less that error, ru: выигрыш от поправки за вычетом этой ошибки, unit: p.u., decimals: 2}
  bias_gain: {en: share of the error that the correction removes, ru: "доля погрешности, снимаемая поправкой", unit: "%", decimals: 0}
  grain_plugs: {en: plugs with a porosity and a grain density, ru: образцов с пористостью и плотностью зёрен, decimals: 0}
  core_grain_bias: {en: correction of density's porosity to core, ru: поправка Кп по ГГКП к керну, unit: p.u., decimals: 2}
  grain_before: {en: mean error against those plugs, ru: средняя погрешность относительно этих образцов, unit: p.u., decimals: 2}
  grain_after: {en: mean error with the core's grains on core left out, ru: средняя погрешность с плотностью зёрен по керну на отложенном керне, unit: p.u., decimals: 2}
  grain_blocks: {en: blocks of core that the core's grains help, ru: "блоков керна, где помогает плотность зёрен", decimals: 0}
  core_grain_density: {en: grain density of the core, ru: плотность зёрен по керну, unit: g/cm³, decimals: 3}
  grain_gain_error: {en: standard error of the gain from the core's grains, ru: стандартная ошибка выигрыша от плотности зёрен, unit: p.u., decimals: 2}
  grain_sure_gain: {en: gain from the core's grains less that error, ru: выигрыш от плотности зёрен за вычетом этой ошибки, unit: p.u., decimals: 2}
  grain_gain: {en: share of the error that the core's grains remove, ru: "доля погрешности, снимаемая плотностью зёрен", unit: "%", decimals: 0}
  bias_helps: {en: a bias helps, ru: постоянная поправка помогает, like: gas}
  grain_lead: {en: gain of the core's grains over a bias alone, ru: выигрыш плотности зёрен против одной поправки, unit: "%", decimals: 0}
  calibration_density: {en: density that is read on the core's grains, ru: плотность для расчёта с зёрнами по керну, unit: g/cm³, decimals: 2}
  core_calibration:
    en: calibration to core
    ru: калибровка по керну
    argued: true
    tabled: true
    values:
      grains: {en: grain density and bias, ru: плотность зёрен и поправка}
      bias: {en: bias, ru: поправка}
      unhelpful: {en: not applied, ru: не применена}
      too_few: {en: too few plugs, ru: мало образцов}

constants:
  core_blocks: {value: 5, en: blocks of core that are left out in turn, ru: "число блоков керна, откладываемых по очереди", <<: &ours {source: paletka, basis: extension}, how: {en: "Neighbouring plugs are alike, so plugs left out at random would flatter a fit.", ru: "Соседние образцы похожи, и случайный отбор приукрасил бы результат."}}
  least_calibration_plugs: {value: 20, en: fewest plugs for a calibration, ru: наименьшее число образцов для калибровки, <<: *ours}
  least_calibration_gain: {value: 5, unit: "%", en: least share of the error that a calibration must remove, ru: "наименьшая доля погрешности, которую должна снять калибровка", <<: *ours}
  least_blocks_helped: {value: 3, en: fewest blocks that a calibration must help, ru: "наименьшее число блоков, где калибровка должна помочь", <<: *ours, how: {en: Most of them., ru: Большинство блоков.}}

rules:
  - id: calibrate.try_bias
    then:
      bias_fits: bias_trials(placed_plugs, core_group, uncalibrated_porosity, core_blocks)
      bias_fit: fit_of_group(core_group, bias_fits)
      bias_plugs: entry(bias_fit, 1)
      core_bias: entry(bias_fit, 2)
      bias_before: entry(bias_fit, 3)
      bias_after: entry(bias_fit, 4)
      bias_blocks: entry(bias_fit, 5)
      bias_gain: "100 * (1 - bias_after / bias_before)"
      bias_gain_error: entry(bias_fit, 6)
      bias_sure_gain: "bias_before - bias_after - bias_gain_error"
    because:
      en: The core is cut into {core_blocks} blocks, and a correction fitted to the others is tried on each.
      ru: Керн делят на блоки ({core_blocks}) и на каждом проверяют поправку, подобранную по остальным.
    <<: *ours
  - id: calibrate.density
    when: [gas is not yes, stated_matrix_density is unknown, stated_sand_density is unknown]
    then: {calibration_density: bulk_density}
    because: {en: "With no gas, and no grain density stated, density can be read on the core's grains.", ru: "Без газа и без заданной плотности скелета ГГКП можно пересчитать с плотностью зёрен по керну."}
    <<: *ours
  - id: calibrate.try_grains
    when: [calibration_density is known]
    then:
      grain_fits: grain_trials(placed_plugs, core_group, uncalibrated_porosity, calibration_density, fluid_density, core_blocks)
      grain_fit: fit_of_group(core_group, grain_fits)
      grain_plugs: entry(grain_fit, 1)
      core_grain_bias: entry(grain_fit, 2)
      grain_before: entry(grain_fit, 3)
      grain_after: entry(grain_fit, 4)
      grain_blocks: entry(grain_fit, 5)
      core_grain_density: entry(grain_fit, 7)
      grain_gain: "100 * (1 - grain_after / grain_before)"
      grain_gain_error: entry(grain_fit, 6)
      grain_sure_gain: "grain_before - grain_after - grain_gain_error"
    because:
      en: Density on the core's own grains, which include its clay, is tried on each of {core_blocks} blocks in turn.
      ru: ГГКП с плотностью зёрен по керну, куда входят и глины, проверяют по очереди на каждом из блоков ({core_blocks}).
    <<: *ours
  - id: calibrate.bias_helps
    when: [bias_plugs >= least_calibration_plugs, bias_gain >= least_calibration_gain, bias_blocks >= least_blocks_helped, bias_sure_gain > 0]
    then: {bias_helps: yes, grain_lead: "grain_gain - bias_gain"}
    because: {en: "A correction removes {bias_gain} of the error on core left out.", ru: "Поправка снимает {bias_gain} погрешности на отложенном керне."}
    <<: *ours
  - id: calibrate.bias_is_better
    when: [grain_lead < 0]
    priority: 3
    then: &by_bias {core_calibration: bias}
    <<: &bias
      voice: lead
      because:
        en: "Porosity is moved by {core_bias} to meet {bias_plugs} plugs. On core left out of the fit, that cuts the mean error from {bias_before} to {bias_after}."
        ru: "В Кп внесена поправка {core_bias} по керну (образцов: {bias_plugs}). На отложенном керне она снижает среднюю погрешность с {bias_before} до {bias_after}."
      <<: *ours
  - id: calibrate.grains
    when: [grain_plugs >= least_calibration_plugs, grain_gain >= least_calibration_gain, grain_blocks >= least_blocks_helped, grain_sure_gain > 0]
    priority: 2
    then: {core_calibration: grains}
    voice: lead
    because:
      en: "Porosity is read from density on the core's grains of {core_grain_density}, and moved by {core_grain_bias} to meet {grain_plugs} plugs. On core left out of the fit, that cuts the mean error from {grain_before} to {grain_after}."
      ru: "Кп рассчитано по ГГКП с плотностью зёрен по керну {core_grain_density} и поправкой {core_grain_bias} (образцов: {grain_plugs}). На отложенном керне это снижает среднюю погрешность с {grain_before} до {grain_after}."
    <<: *ours
  - {id: calibrate.bias, when: [bias_helps == yes], priority: 1, then: *by_bias, <<: *bias}
  - id: calibrate.unhelpful
    when: [bias_plugs >= least_calibration_plugs]
    then: {core_calibration: unhelpful}
    voice: lead
    because:
      en: "No calibration is applied. On core left out of the fit, the mean error of {bias_before} would be {bias_after} with a correction[, and {grain_after} with the core's grain density]. It must fall by {least_calibration_gain}, in {least_blocks_helped} blocks of {core_blocks}, and by more than the standard error among the blocks, {bias_gain_error}."
      ru: "Калибровка не применена. На отложенном керне средняя погрешность {bias_before} стала бы {bias_after} с поправкой[ и {grain_after} с плотностью зёрен по керну]. Нужно снижение на {least_calibration_gain}, причём в {least_blocks_helped} блоках из {core_blocks} и больше стандартной ошибки по блокам, {bias_gain_error}."
    <<: *ours
  - id: calibrate.too_few
    when: [bias_plugs < least_calibration_plugs]
    then: {core_calibration: too_few}
    voice: lead
    because:
      en: "No calibration is applied: it needs {least_calibration_plugs} plugs, and this rock has {bias_plugs}."
      ru: "Калибровка не применена: нужно образцов — {least_calibration_plugs}, а в этой породе их {bias_plugs}."
    <<: *ours

  - id: calibrate.porosity.bias
    when: [core_calibration == bias]
    priority: 5
    then: {porosity: "max(uncalibrated_porosity + core_bias, 0)"}
    because: {en: The correction to core is added to the logs' porosity., ru: К пористости по каротажу прибавлена поправка по керну.}
    <<: *ours
  - id: calibrate.porosity.grains
    when: [core_calibration == grains, uncalibrated_porosity is known]
    priority: 5
    then: {porosity: "max(100 * (core_grain_density - calibration_density) / (core_grain_density - fluid_density) + core_grain_bias, 0)"}
    because: {en: "Density gives the porosity on the core's grains, and the correction to core is added.", ru: "Пористость рассчитана по ГГКП с плотностью зёрен по керну, и к ней прибавлена поправка."}
    source: golovatskaya1984 §2.2, §2.4.1
    basis: extension
