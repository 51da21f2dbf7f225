# The ratios, corrected for collars, drift, clay and porosity, and normalised on the water bed.
stage: charts
when: [section == carbon_oxygen]

facts:
  tool_sensitivity:
    en: sensitivity g of the tool
    ru: коэффициент чувствительности прибора g
    decimals: 2
    setting: carbon_oxygen.sensitivity
    range: [0.1, 5]
    default: {value: 1, en: The tool is taken to match the one on which the constants were measured., ru: "Прибор принят таким же, как тот, на котором получены константы.", source: mi2004 §5.2, basis: extension}
  oil_density:
    en: density of the oil in place
    ru: плотность нефти в пластовых условиях
    unit: g/cm³
    decimals: 2
    setting: carbon_oxygen.oil_density
    range: [0.4, 1.1]
    default: {value: 0.8, en: The instruction's constants are given for this oil., ru: Для такой нефти даны константы инструкции., source: mi2004 §5.2, basis: extension}
  capture_scale:
    en: response of RCAS to the rock against that of RLIR
    ru: чувствительность RCAS к породе относительно RLIR
    decimals: 2
    setting: carbon_oxygen.capture_scale
    range: [0.05, 50]
    default: {value: 1, en: "The instruction gives no constants for RCAS. It bears on VCCO, and not on the verdict.", ru: "Констант для RCAS в инструкции нет. Значение влияет на VCCO, но не на заключение.", source: paletka, basis: extension}
  lms: {en: collar indicator, ru: индикатор муфт, given: true, track: survey}
  rcor_collar: {en: shift of RCOR at a collar, ru: приращение RCOR на муфте, decimals: 4, setting: carbon_oxygen.collar_shift.rcor, range: [-1, 1]}
  rlir_collar: {en: shift of RLIR at a collar, ru: приращение RLIR на муфте, decimals: 4, setting: carbon_oxygen.collar_shift.rlir, range: [-1, 1]}
  rcas_collar: {en: shift of RCAS at a collar, ru: приращение RCAS на муфте, decimals: 4, setting: carbon_oxygen.collar_shift.rcas, range: [-1, 1]}
  drift_beds: {en: like reservoirs that show the drift, ru: однотипные коллекторы для устранения дрейфа, setting: carbon_oxygen.drift_beds, columns: [top, base], is_depth: true}

  water_bed_middle: {en: middle of the water bed, ru: середина опорного водоносного пласта, unit: m}
  rcor_repeat_offset: {en: offset of C/O in the repeat pass, ru: смещение C/O повторного замера, decimals: 4}
  rcor_third_offset: {en: offset of C/O in the third pass, ru: смещение C/O третьего замера, decimals: 4}
  rcor_fourth_offset: {en: offset of C/O in the fourth pass, ru: смещение C/O четвёртого замера, decimals: 4}
  rlir_repeat_offset: {en: offset of inelastic Ca/Si in the repeat pass, ru: смещение Ca/Si по ГИНР повторного замера, decimals: 4}
  rlir_third_offset: {en: offset of inelastic Ca/Si in the third pass, ru: смещение Ca/Si по ГИНР третьего замера, decimals: 4}
  rlir_fourth_offset: {en: offset of inelastic Ca/Si in the fourth pass, ru: смещение Ca/Si по ГИНР четвёртого замера, decimals: 4}
  rcas_repeat_offset: {en: offset of capture Ca/Si in the repeat pass, ru: смещение Ca/Si по ГИРЗ повторного замера, decimals: 4}
  rcas_third_offset: {en: offset of capture Ca/Si in the third pass, ru: смещение Ca/Si по ГИРЗ третьего замера, decimals: 4}
  rcas_fourth_offset: {en: offset of capture Ca/Si in the fourth pass, ru: смещение Ca/Si по ГИРЗ четвёртого замера, decimals: 4}
  rcor_of_passes: {en: mean C/O of the passes, ru: среднее C/O по замерам, decimals: 4}
  rlir_of_passes: {en: mean inelastic Ca/Si of the passes, ru: среднее Ca/Si по ГИНР по замерам, decimals: 4}
  rcas_of_passes: {en: mean capture Ca/Si of the passes, ru: среднее Ca/Si по ГИРЗ по замерам, decimals: 4}
  pass_count: {en: number of passes, ru: число замеров, decimals: 0}
  carbon_mean: {en: C/O of the passes without collars, ru: среднее C/O без влияния муфт, decimals: 4}
  calcium_mean: {en: inelastic Ca/Si of the passes without collars, ru: среднее Ca/Si по ГИНР без влияния муфт, decimals: 4}
  capture_mean: {en: capture Ca/Si of the passes without collars, ru: среднее Ca/Si по ГИРЗ без влияния муфт, decimals: 4}
  calcium_drift: {en: drift of inelastic Ca/Si, ru: дрейф Ca/Si по ГИНР, decimals: 4}
  capture_drift: {en: drift of capture Ca/Si, ru: дрейф Ca/Si по ГИРЗ, decimals: 4}
  calcium_steady: {en: inelastic Ca/Si without drift, ru: Ca/Si по ГИНР без дрейфа, decimals: 4}
  capture_steady: {en: capture Ca/Si without drift, ru: Ca/Si по ГИРЗ без дрейфа, decimals: 4}
  removed_clay: {en: clay that is corrected for, ru: учитываемая глинистость, unit: "%", decimals: 0}
  clean_carbon: {en: C/O without clay, ru: C/O без глин, decimals: 4}
  clean_calcium: {en: inelastic Ca/Si without clay, ru: Ca/Si по ГИНР без глин, decimals: 4}
  clean_capture: {en: capture Ca/Si without clay, ru: Ca/Si по ГИРЗ без глин, decimals: 4}
  clean_porosity: {en: porosity of the rock without clay, ru: пористость породы без глин, unit: "%"}
  clean_carbonate: {en: carbonate of the rock without clay, ru: карбонатность породы без глин, unit: "%", decimals: 0}
  water_bed_porosity: {en: porosity of the water bed, ru: пористость опорного пласта, unit: "%"}
  water_bed_carbonate: {en: carbonate of the water bed, ru: карбонатность опорного пласта, unit: "%", decimals: 0}
  cor: {en: corrected C/O, ru: исправленное C/O, decimals: 4, output: if_known}
  liri: {en: corrected inelastic Ca/Si, ru: исправленное Ca/Si по ГИНР, decimals: 4, output: if_known}
  casi: {en: corrected capture Ca/Si, ru: исправленное Ca/Si по ГИРЗ, decimals: 4, output: if_known}
  water_bed_cor: {en: C/O of the water bed, ru: C/O опорного пласта, decimals: 4}
  water_bed_liri: {en: inelastic Ca/Si of the water bed, ru: Ca/Si по ГИНР опорного пласта, decimals: 4}
  water_bed_casi: {en: capture Ca/Si of the water bed, ru: Ca/Si по ГИРЗ опорного пласта, decimals: 4}
  water_bed_dcor: {en: DCOR of the water bed, ru: DCOR опорного пласта, decimals: 4}
  wet_cor: {en: C/O of the water bed without its oil, ru: C/O опорного пласта без остаточной нефти, decimals: 4}
  plit: {en: sensitivity of Ca/Si to the rock against that of C/O, ru: отношение чувствительностей к литологии Pлит, decimals: 2}
  dcor: {en: rise of C/O from water to oil DCOR, ru: приращение C/O от воды к нефти DCOR, decimals: 4}
  corn: {en: normalised C/O, ru: нормализованное C/O, decimals: 4, output: if_known}
  lirn: {en: normalised inelastic Ca/Si, ru: нормализованное Ca/Si по ГИНР, decimals: 4, output: if_known}
  casn: {en: normalised capture Ca/Si, ru: нормализованное Ca/Si по ГИРЗ, decimals: 4, output: if_known}
  comx: {en: highest C/O that oil can give, ru: максимальное значение C/O, decimals: 4, output: if_known}
  limx: {en: highest inelastic Ca/Si that rock can give, ru: максимальное значение Ca/Si по ГИНР, decimals: 4, output: if_known}
  camx: {en: highest capture Ca/Si that rock can give, ru: максимальное значение Ca/Si по ГИРЗ, decimals: 4, output: if_known}

constants:
  aims_tool:
    value: {A: [0.04], B: [0.06], C: [0.30], D: [0.23], a: [3.00], b: [0.075], c: [0.11], d: [0.02], oil_density: [0.80]}
    en: constants of the AIMS-SP tool
    ru: константы аппаратуры АИМС-СП
    source: mi2004 §5.2
    basis: published
  collar_window: {value: 2, unit: m, en: window in which a collar is compared with the pipe, ru: окно сравнения муфты с телом трубы, source: paletka, basis: extension}

rules:
  - id: carbon_oxygen.collars.measure
    when: [lms > 0]
    then:
      rcor_collar: shift_at_marks(rcor, lms, depth, collar_window)
      rlir_collar: shift_at_marks(rlir, lms, depth, collar_window)
      rcas_collar: shift_at_marks(rcas, lms, depth, collar_window)
    assumption: true
    because:
      en: A magnetised collar shifts the ratios. The shifts are measured against the pipe beside the collars, {rcor_collar} for RCOR (carbon_oxygen.collar_shift).
      ru: Намагниченная муфта смещает отношения. Приращения измерены относительно тела трубы, для RCOR это {rcor_collar} (carbon_oxygen.collar_shift).
    source: mi2004 §6.9.2
    basis: extension
  - id: carbon_oxygen.passes.level
    then:
      rcor_repeat_offset: pass_offset(rcor_repeat, rcor, stated_water_bed)
      rcor_third_offset: pass_offset(rcor_third, rcor, stated_water_bed)
      rcor_fourth_offset: pass_offset(rcor_fourth, rcor, stated_water_bed)
      rlir_repeat_offset: pass_offset(rlir_repeat, rlir, stated_water_bed)
      rlir_third_offset: pass_offset(rlir_third, rlir, stated_water_bed)
      rlir_fourth_offset: pass_offset(rlir_fourth, rlir, stated_water_bed)
      rcas_repeat_offset: pass_offset(rcas_repeat, rcas, stated_water_bed)
      rcas_third_offset: pass_offset(rcas_third, rcas, stated_water_bed)
      rcas_fourth_offset: pass_offset(rcas_fourth, rcas, stated_water_bed)
      rcor_of_passes: levelled_mean(rcor, rcor_repeat, rcor_repeat_offset, rcor_third, rcor_third_offset, rcor_fourth, rcor_fourth_offset)
      rlir_of_passes: levelled_mean(rlir, rlir_repeat, rlir_repeat_offset, rlir_third, rlir_third_offset, rlir_fourth, rlir_fourth_offset)
      rcas_of_passes: levelled_mean(rcas, rcas_repeat, rcas_repeat_offset, rcas_third, rcas_third_offset, rcas_fourth, rcas_fourth_offset)
      pass_count: count_known(rcor, rcor_repeat, rcor_third, rcor_fourth)
    because:
      en: Each pass has a level of its own. Once they agree in the water bed, the mean of the passes gives their mean saturation.
      ru: У каждого замера свой уровень. После их совмещения в водоносном пласте среднее замеров даёт среднюю нефтенасыщенность.
    source: mi2004 §5.2, §6.13, §6.14
    basis: reconstructed
    how:
      en: >-
        The instruction normalises each pass and averages the saturations, which are linear in the ratios, so this comes to the
        same. A pass that misses the water bed is levelled wherever it overlaps the first.
      ru: >-
        В инструкции нормируют каждый замер и усредняют Кн; она линейна по отношениям, поэтому результат тот же. Замер, не
        охватывающий водоносного пласта, совмещается с первым по всему перекрытию.
  - id: carbon_oxygen.collars.remove
    then:
      carbon_mean: "rcor_of_passes - known_or(lms * rcor_collar, 0)"
      calcium_mean: "rlir_of_passes - known_or(lms * rlir_collar, 0)"
      capture_mean: "rcas_of_passes - known_or(lms * rcas_collar, 0)"
    because: {en: A collar's false shift is taken off., ru: Ложное приращение на муфте вычитается.}
    source: mi2004 §6.9.1, §6.9.3
    basis: reconstructed
    how:
      en: The instruction corrects each pass by a coefficient that it does not define. We take one shift, times the indicator, off their mean.
      ru: В инструкции каждый замер исправляют коэффициентом, смысл которого не раскрыт. Мы вычитаем из их среднего одно приращение, умноженное на индикатор.
  - id: carbon_oxygen.drift.measure
    when: [drift_beds is known]
    then: {calcium_drift: "drift_from_beds(calcium_mean, depth, drift_beds)", capture_drift: "drift_from_beds(capture_mean, depth, drift_beds)"}
    because: {en: Like reservoirs should read alike; what they differ by is drift., ru: Однотипные коллекторы должны давать одно Ca/Si; их различие — дрейф.}
    source: mi2004 §6.10
    basis: published
  - id: carbon_oxygen.drift.remove
    when: [calcium_drift is known]
    priority: 1
    voice: lead
    then: {calcium_steady: "calcium_mean - calcium_drift", capture_steady: "capture_mean - capture_drift"}
    because:
      en: Ca/Si has drifted here by {calcium_drift} from its level in the lowest like bed, and that is taken off.
      ru: Ca/Si здесь смещено дрейфом на {calcium_drift} от уровня нижнего однотипного пласта; смещение устранено.
    source: mi2004 §6.10
    basis: published
  - id: carbon_oxygen.drift.none
    then: {calcium_steady: calcium_mean, capture_steady: capture_mean}
    because: {en: "Drift is rare, and is removed only where like beds show it.", ru: Дрейф редок и устраняется только по однотипным пластам.}
    source: mi2004 §6.10
    basis: published

  - id: carbon_oxygen.clay.in_reservoir
    when: [survey_reservoir == yes, shale_carbon is known, vcl > 0]
    priority: 1
    voice: lead
    then: {removed_clay: vcl}
    because:
      en: Clay reads a C/O of {shale_carbon}; without its share the rock's {carbon_mean} becomes {clean_carbon}.
      ru: В глинах C/O равно {shale_carbon}; без их вклада отношение {carbon_mean} становится {clean_carbon}.
    source: mi2004 §5.2
    basis: published
  - id: carbon_oxygen.clay.remove
    then:
      clean_carbon: without_clay(carbon_mean, removed_clay, shale_carbon)
      clean_calcium: without_clay(calcium_steady, removed_clay, shale_calcium)
      clean_capture: without_clay(capture_steady, removed_clay, shale_capture)
      clean_porosity: without_clay(vpor, removed_clay, 0)
      clean_carbonate: without_clay(vcar, removed_clay, 0)
      removed_clay: 0
    because:
      en: The ratios add up by volume, so the clay can be taken out of the rock. Clay is corrected for only in reservoirs, and only with a shale bed.
      ru: Отношения аддитивны по объёму, поэтому глину можно исключить из породы. Поправка за глинистость вносится только в коллекторах и только при наличии пласта глин.
    source: mi2004 §5.2
    basis: published

  - id: carbon_oxygen.porosity.correct
    then:
      water_bed_middle: bed_mean(depth, in_water_bed)
      water_bed_porosity: bed_mean(clean_porosity, in_water_bed, sound_record)
      water_bed_carbonate: bed_mean(clean_carbonate, in_water_bed, sound_record)
      cor: carbon_at_porosity(clean_carbon, clean_porosity, water_bed_porosity, clean_carbonate, aims_tool)
      liri: calcium_at_porosity(clean_calcium, clean_porosity, water_bed_porosity, clean_carbonate, aims_tool, 1)
    because:
      en: Both ratios change with porosity, so they are brought to the water bed's {water_bed_porosity}.
      ru: Оба отношения зависят от пористости, поэтому приводятся к пористости опорного пласта {water_bed_porosity}.
    source: mi2004 §5.2, §6.12
    basis: published
  - id: carbon_oxygen.normalise
    then:
      water_bed_cor: bed_mean(cor, in_water_bed, sound_record)
      water_bed_liri: bed_mean(liri, in_water_bed, sound_record)
      water_bed_dcor: oil_contrast(water_bed_porosity, water_bed_carbonate, tool_sensitivity, oil_density, aims_tool)
      wet_cor: "water_bed_cor - residual_oil / 100 * water_bed_dcor"
      plit: lithology_sensitivity(water_bed_porosity, aims_tool)
      corn: "cor - wet_cor"
      lirn: "(liri - water_bed_liri) / plit"
      dcor: oil_contrast(clean_porosity, clean_carbonate, tool_sensitivity, oil_density, aims_tool)
    because:
      en: The curves are laid together in the water bed, and Ca/Si is divided by {plit} so that carbonate moves both alike.
      ru: Кривые совмещаются в водоносном пласте, а Ca/Si делится на {plit}, чтобы карбонаты смещали обе одинаково.
    source: mi2004 §5.2, §6.12
    basis: published
  - id: carbon_oxygen.normalise.capture
    when: [capture_mean is known]
    then:
      casi: calcium_at_porosity(clean_capture, clean_porosity, water_bed_porosity, clean_carbonate, aims_tool, capture_scale)
      water_bed_casi: bed_mean(casi, in_water_bed, sound_record)
      casn: "(casi - water_bed_casi) / (capture_scale * plit)"
      camx: calcium_ceiling(water_bed_casi, water_bed_porosity, water_bed_carbonate, aims_tool, capture_scale)
    because: {en: The capture Ca/Si is treated as the inelastic one is., ru: "Ca/Si по ГИРЗ обрабатывается так же, как по ГИНР."}
    source: mi2004 §6.12, Table 5.3
    basis: extension
  - id: carbon_oxygen.ceilings
    then:
      comx: carbon_ceiling(wet_cor, lirn, dcor, water_bed_dcor)
      limx: calcium_ceiling(water_bed_liri, water_bed_porosity, water_bed_carbonate, aims_tool, 1)
    because:
      en: Pores full of oil give the highest C/O that a reservoir can, and pure limestone the highest Ca/Si.
      ru: Наибольшее C/O коллектора дают поры, заполненные нефтью, а наибольшее Ca/Si — чистый известняк.
    source: mi2004 §5.2, §6.12
    basis: reconstructed
    how:
      en: The instruction reads them from charts that it does not print. These follow from its DCOR and its constant D.
      ru: В инструкции они берутся с неопубликованных палеток. Здесь они выведены из DCOR и константы D.
