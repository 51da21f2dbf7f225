# The neutron is moved until clean carbonate beds sit on the grid of the charts. Sand has its own clean line.
stage: charts

facts:
  normalise_neutron: {en: normalise the neutron, ru: нормировать НК, like: gas, setting: neutron.normalise}
  reference_dolomite:
    {en: dolomite in the matrix of the reference beds, ru: доля доломита в скелете опорных пластов, unit: "%", decimals: 0, setting: neutron.reference_dolomite, range: [0, 100]}
  reference_neutron: {en: neutron porosity of a clean carbonate bed, ru: пористость по НК в чистом карбонатном пласте, unit: "%"}
  density_misfit: {en: shifts that put the bed on chart 1, ru: "сдвиги, выводящие пласт на палетку 1", unit: p.u., vector: true}
  sonic_misfit: {en: shifts that put the bed on chart 2, ru: "сдвиги, выводящие пласт на палетку 2", unit: p.u., vector: true}
  stated_neutron_shift: {en: stated shift of the neutron, ru: заданный сдвиг НК, unit: p.u., setting: neutron.shift, range: [-20, 20]}
  neutron_shift: {en: shift of the neutron, ru: сдвиг НК, unit: p.u.}
  neutron_porosity: {en: neutron porosity on the limestone scale, ru: нейтронная пористость по известняку, unit: "%"}
  normalising: {en: the neutron is to be normalised, ru: НК подлежит нормировке, like: gas}
  reference_slowness: {en: slowness of a clean carbonate bed, ru: Δt чистого карбонатного пласта, unit: µs/m, decimals: 0}
  reference_span: {en: length of section with such beds, ru: длина разреза с такими пластами, unit: m, decimals: 0}
  tight_slowness: {en: slowness of the tightest clean beds, ru: Δt самых плотных чистых пластов, unit: µs/m, decimals: 0}
  tight_as_limestone: {en: their sonic porosity as limestone, ru: их Кп по АК для известняка, unit: "%"}
  tight_as_dolomite: {en: their sonic porosity as dolomite, ru: их Кп по АК для доломита, unit: "%"}
  tight_dolomite_effect: {en: what dolomite would add to their neutron, ru: вклад доломита в их Кп по НК, unit: p.u.}
  tight_neutron: {en: neutron porosity of the tightest clean beds, ru: Кп по НК в самых плотных чистых пластах, unit: "%"}
  tight_apparent: {en: the same before its corrections, ru: то же до внесения поправок, unit: "%"}
  tight_signal: {en: their neutron signal, ru: их сигнал НК, decimals: 2}
  tight_misfit: {en: their distance from chart 2, ru: их отклонение от палетки 2, unit: p.u.}
  lowest_signal: {en: the well's lowest neutron signal, ru: самый низкий сигнал НК в скважине, decimals: 2}
  signal_contrast: {en: signal of the tightest beds over the lowest, ru: отношение сигнала самых плотных пластов к самому низкому}
  too_fast_share: {en: dolomite that their speed calls for, ru: "доля доломита, которой требует их скорость", decimals: 2}
  tight_line: {en: neutron porosity that their sonic calls for, ru: "Кп по НК, отвечающая их Δt", unit: "%"}
  tight_porosity: {en: neutron porosity that they should have, ru: "Кп по НК, которую они должны иметь", unit: "%"}
  wanted_apparent: {en: the same before the corrections, ru: то же без поправок, unit: "%"}
  wanted_signal: {en: signal that they should have, ru: "сигнал, который они должны иметь", decimals: 2}
  cavern_reading: {en: neutron signal in washed-out shale, ru: сигнал НК в размытых глинах, decimals: 2}
  cavern_signal: {en: neutron signal of the well's caverns, ru: сигнал НК в кавернах скважины, decimals: 2}
  unit_gain: {en: factor on the neutron signal, ru: множитель сигнала НК, decimals: 2}
  unit_offset: {en: term added to the neutron signal, ru: слагаемое сигнала НК, decimals: 2}
  rescaled_signal: {en: signal in the chart's units, ru: сигнал в единицах палетки, decimals: 2}
  rescaled_apparent: {en: apparent porosity of that signal, ru: кажущаяся пористость по этому сигналу, unit: "%"}
  density_references: {en: reference rows with density, ru: число опорных отсчётов с ГГКП, decimals: 0}
  tight_references: {en: reference rows with sonic, ru: число опорных отсчётов с АК, decimals: 0}
  reference_density: {en: density of a clean carbonate bed, ru: плотность чистого карбонатного пласта, unit: g/cm³, decimals: 2}
  shift_size: {en: size of the picked shift, ru: величина выбранного сдвига, unit: p.u.}
  shift_doubt: {en: porosity error from the picked shift, ru: погрешность Кп из-за выбранного сдвига, unit: p.u.}

limits:
  neutron_not_normalised: {en: there is no bed to normalise the neutron in, ru: нет опорных пластов для нормировки НК}
  neutron_moved_far: {en: normalising moves the neutron far, ru: нормировка сильно сдвигает НК}

constants:
  reference_gamma_index:
    value: 0.1
    en: highest gamma index of a reference bed
    ru: наибольший ΔJγ опорного пласта
    source: golovatskaya1984 §3.5; sonic2010 eq. 4
    basis: reconstructed
    how:
      en: A reference bed holds 2–3% clay at most, which Larionov's curve for young rocks puts at an index near 0.1.
      ru: Глинистость опорного пласта не выше 2–3 %, чему по кривой Ларионова для молодых пород отвечает ΔJγ около 0,1.
  tightest_share: {value: 5, unit: "%", en: share of the clean beds taken as the tightest, ru: "доля чистых пластов, принятых за самые плотные", <<: &own {source: paletka, basis: extension}}
  least_tight_porosity: {value: 0.5, unit: "%", en: least porosity of a tight carbonate, ru: наименьшая пористость плотного карбоната, source: golovatskaya1984 §3.5, basis: published}
  most_tight_porosity: {value: 2, unit: "%", en: greatest porosity of a tight carbonate, ru: наибольшая пористость плотного карбоната, source: golovatskaya1984 §3.5, basis: published}
  tight_sonic_limit:
    value: 10
    unit: "%"
    en: greatest sonic porosity of reference beds
    ru: наибольшее Кп по АК в опорных пластах
    how: {en: "The manual asks for 0.5–2%, which few wells have.", ru: "Наставление требует 0,5–2 %, но такие пласты есть не везде."}
    <<: *own
  tight_contrast:
    value: 2.5
    en: least ratio of the signal in tight beds to the well's lowest
    ru: наименьшее отношение сигнала плотных пластов к самому низкому в скважине
    how: {en: "Half of what the curve gives between 2 and 40% of porosity. An error of the unit does not change it.", ru: "Половина отношения для Кп 2 и 40 % по зависимости. Ошибка единицы его не меняет."}
    <<: *own
  cavern_gamma_index: {value: 0.5, en: least gamma index of a washed-out shale, ru: наименьший ΔJγ размытых глин, <<: *own}
  below_water: {value: 0.8, unit: c.u., en: signal too far below water's for any bed, ru: "сигнал, слишком низкий по сравнению с водой для любого пласта", <<: *own}
  long_section: {value: 200, unit: m, en: length of carbonate in which some bed has no vugs, ru: "длина карбонатного разреза, в котором найдётся пласт без каверн", <<: *own}

rules:
  - id: neutron.reference_bed
    when: [normalise_neutron is not no, "method in [carbonate, shale]", gamma_index <= reference_gamma_index, limit.washout is not yes, neutron_unshifted is known]
    then: {reference_neutron: neutron_unshifted, reference_density: bulk_density, reference_slowness: slowness}
    because:
      en: A bed of low gamma in good hole can check the neutron's scale, even if that neutron makes it look like shale.
      ru: По пласту с низким ГК в ровном стволе можно проверить масштаб НК, даже если по самому НК он похож на глину.
    source: golovatskaya1984 §3.5, §6.2.1(4)
    basis: published
  - id: neutron.references
    when: [normalise_neutron is not no, neutron_unshifted is known]
    then:
      density_references: well_count(reference_density)
      tight_references: well_count(reference_slowness)
      tight_slowness: mean_of_lowest(reference_slowness, reference_slowness, reference_slowness, tightest_share)
      tight_as_limestone: "100 * (tight_slowness - limestone_slowness) / (fresh_water_slowness - limestone_slowness)"
    because:
      en: Density sees all the pores, so it serves in any clean bed. The sonic misses vugs, and serves only if some beds are too tight to hold many.
      ru: ГГКП видит все поры и пригоден в любом чистом пласте. АК не видит каверн и пригоден, лишь если есть пласты, слишком плотные для них.
    source: golovatskaya1984 §3.5, §4.3
    basis: extension
  - id: neutron.unit.levels
    when: [neutron_calibration == ngk60_curve, normalise_neutron is not no]
    then:
      tight_neutron: mean_of_lowest(reference_neutron, reference_neutron, reference_slowness, tightest_share)
      tight_apparent: mean_of_lowest(neutron_apparent, reference_neutron, reference_slowness, tightest_share)
      tight_signal: signal_on_curve(tight_apparent, ngk60_curve)
      lowest_signal: mean_of_lowest(neutron_signal, neutron_signal, gamma_index, tightest_share)
      signal_contrast: "tight_signal / lowest_signal"
      reference_span: depth_span(reference_slowness, depth)
      tight_as_dolomite: "100 * (tight_slowness - dolomite_slowness) / (fresh_water_slowness - dolomite_slowness)"
      tight_dolomite_effect: matrix_effect(tight_as_dolomite, dolomite_response)
      tight_misfit: "max(tight_neutron - tight_as_dolomite - tight_dolomite_effect, tight_as_limestone - tight_neutron, 0)"
    because:
      en: Whatever the unit, the highest signal of the clean beds belongs to the tightest, as does the fastest sonic.
      ru: При любой единице самый высокий сигнал чистых пластов относится к самым плотным из них, как и наименьшее Δt.
    source: golovatskaya1984 §3.5
    basis: extension

  - id: neutron.normalise.asked
    when: [normalise_neutron == yes]
    then: {normalising: yes}
    because: {en: The well file asks for it., ru: Это задано в файле скважины.}
    source: golovatskaya1984 §3.5
    basis: published
  - id: neutron.normalise.below_water
    when: [lowest_signal < below_water, normalise_neutron is unknown, stated_neutron_shift is unknown]
    priority: 1
    then: {normalising: yes}
    assumption: true
    because:
      en: "Water reads 1 conventional unit, and this log falls to {lowest_signal}. Its unit is not the chart's, so it is to be normalised (neutron.normalise)."
      ru: "В воде НК даёт 1 условную единицу, а эта кривая опускается до {lowest_signal}. Её единица не отвечает палеточной, и нужна нормировка (neutron.normalise)."
    source: golovatskaya1984 §3.5
    basis: extension
  - id: neutron.normalise.off_chart
    when:
      [tight_misfit > porosity_tolerance, tight_as_limestone <= most_tight_porosity, reference_span >= long_section, density_references <= 0,
       normalise_neutron is unknown, stated_neutron_shift is unknown]
    then: {normalising: yes}
    assumption: true
    because:
      en: "In {reference_span} of carbonate even the tightest beds lie {tight_misfit} off the neutron–sonic chart. The unit is not the chart's, so it is to be normalised (neutron.normalise)."
      ru: "В карбонатном разрезе длиной {reference_span} даже самые плотные пласты отклоняются от палетки НК–АК на {tight_misfit}. Единица не отвечает палеточной, и нужна нормировка (neutron.normalise)."
    source: golovatskaya1984 §3.5
    basis: extension

  - id: neutron.misfit.density
    when: [normalising == yes, reference_density is known]
    then:
      density_misfit: shifts_onto_grid(reference_neutron, bulk_density, limestone_density, dolomite_density, fluid_density, dolomite_response, reference_dolomite)
    <<: &on_grid
      because: {en: A clean carbonate lies between the limestone and the dolomite lines., ru: Чистый карбонат лежит между линиями известняка и доломита.}
      source: golovatskaya1984 §6.2.1(4)
      basis: published
  - id: neutron.misfit.sonic
    when: [normalising == yes, reference_slowness is known, tight_as_limestone <= tight_sonic_limit]
    then:
      sonic_misfit: shifts_onto_grid(reference_neutron, slowness, limestone_slowness, dolomite_slowness, fluid_slowness, dolomite_response, reference_dolomite)
    <<: *on_grid
  - id: neutron.shift
    when: [normalising == yes, method == carbonate, neutron_calibration is not ngk60_curve]
    then: {neutron_shift: "least_shift(reference_neutron, density_misfit, sonic_misfit)"}
    assumption: true
    because:
      en: "The neutron is moved by {neutron_shift}, the least that best puts the well's clean, tight beds on the charts, from {density_references} clean readings with density and {tight_references} with sonic (neutron.shift)."
      ru: "НК сдвинут на {neutron_shift}: это наименьший сдвиг, лучше всего выводящий чистые плотные пласты на палетки; опорных отсчётов с ГГКП — {density_references}, с АК — {tight_references} (neutron.shift)."
    source: golovatskaya1984 §3.5, §6.2.1(4)
    basis: reconstructed
    how: &by_eye
      en: The manual slides a transparent sheet by eye. We minimise the points' summed distance from the grid.
      ru: В наставлении прозрачный бланк сдвигают на глаз. Мы минимизируем сумму расстояний точек до сетки.
  - id: neutron.unit.by_charts
    when: [normalising == yes, neutron_calibration == ngk60_curve, density_references > 0]
    then: {unit_gain: "least_gain(reference_neutron, neutron_signal, ngk60_curve, density_misfit, sonic_misfit)"}
    assumption: true
    because:
      en: "The signal is multiplied by {unit_gain}, which best puts the well's clean, tight beds on the charts, from {density_references} clean readings with density and {tight_references} with sonic (neutron.shift states one shift for all)."
      ru: "Сигнал умножен на {unit_gain}: так чистые плотные пласты лучше всего ложатся на палетки; опорных отсчётов с ГГКП — {density_references}, с АК — {tight_references} (единый сдвиг задаёт neutron.shift)."
    source: golovatskaya1984 §3.5, §6.2.1(4)
    basis: reconstructed
    how: *by_eye

  - id: neutron.tight.by_sonic
    when: [normalising == yes, density_references <= 0, tight_as_limestone <= tight_sonic_limit, tight_signal is known]
    then:
      too_fast_share: "clamp(1 - tight_as_limestone / least_tight_porosity, 0, 1)"
      tight_line: >-
        max(least_tight_porosity, tight_as_limestone + known_or(reference_dolomite / 100, too_fast_share)
        * (tight_as_dolomite + tight_dolomite_effect - tight_as_limestone))
      tight_porosity: "clamp(tight_neutron, tight_line, tight_line + too_fast_share * porosity_tolerance)"
    assumption: true
    because:
      en: >-
        The tightest clean beds have a slowness of {tight_slowness}, so their neutron should read {tight_porosity}. They are taken as limestone (neutron.reference_dolomite),
        unless they are too fast for it; then they are dolomite, and may hide {porosity_tolerance} of vugs.
      ru: >-
        В самых плотных чистых пластах Δt равно {tight_slowness}, поэтому Кп по НК в них должна быть {tight_porosity}. Они приняты за известняк (neutron.reference_dolomite),
        если их скорость для него не слишком велика; иначе это доломит, в котором могут быть незаметны каверны объёмом до {porosity_tolerance}.
    source: golovatskaya1984 §3.5, §4.3
    basis: extension
  - id: neutron.tight.assumed
    when: [normalising == yes, density_references <= 0, tight_references <= 0, signal_contrast >= tight_contrast]
    priority: 1
    then: {tight_porosity: most_tight_porosity}
    assumption: true
    because:
      en: With no density or sonic, the clean beds of the highest signal are taken as tight carbonate of {tight_porosity} (neutron.reference_beds gives beds of known porosity).
      ru: ГГКП и АК нет, поэтому чистые пласты с самым высоким сигналом приняты за плотный карбонат с Кп {tight_porosity} (пласты известной пористости задаёт neutron.reference_beds).
    source: golovatskaya1984 §3.5
    basis: extension
  - id: neutron.cavern
    when: [normalising == yes, limit.washout == yes, gamma_index >= cavern_gamma_index, neutron_calibration == ngk60_curve]
    then: {cavern_reading: neutron_signal}
    because: {en: A cavern in shale is a reference bed too., ru: Каверна в глинах тоже служит опорным пластом.}
    source: golovatskaya1984 §3.5
    basis: published
  - id: neutron.unit.by_beds
    when: [tight_porosity is known]
    priority: 1
    then:
      wanted_apparent: "tight_porosity - (tight_neutron - tight_apparent)"
      wanted_signal: signal_on_curve(wanted_apparent, ngk60_curve)
      cavern_signal: well_percentile(cavern_reading, middle_percentile)
      unit_gain: "known_or((wanted_signal - 1) / (tight_signal - cavern_signal), wanted_signal / tight_signal)"
      unit_offset: "wanted_signal - unit_gain * tight_signal"
    because:
      en: The signal is rescaled so that the tightest beds read {wanted_signal} in place of {tight_signal}[, and the caverns in shale 1, as water does, in place of {cavern_signal}].
      ru: Масштаб сигнала изменён так, чтобы самые плотные пласты давали {wanted_signal} вместо {tight_signal}[, а каверны в глинах — 1, как вода, вместо {cavern_signal}].
    source: golovatskaya1984 §3.5
    basis: reconstructed
    how:
      en: The manual names these reference beds but no arithmetic. We draw a straight line through the two, or through zero where there are no caverns.
      ru: В наставлении названы эти опорные пласты, но не расчёт. Мы проводим прямую через обе точки, а если каверн нет — через нуль.
  - id: neutron.unit.corrected
    when: [unit_gain > 0]
    priority: 1
    then:
      rescaled_signal: "max(unit_gain * neutron_signal + known_or(unit_offset, 0), 1)"
      rescaled_apparent: quadratic_in_reciprocal(rescaled_signal, ngk60_curve)
      neutron_shift: "rescaled_apparent - neutron_apparent"
    because:
      en: In the chart's units a signal of {neutron_signal} is {rescaled_signal}, and no rock reads less than water. That moves porous rock more than tight; here by {neutron_shift}.
      ru: В единицах палетки сигнал {neutron_signal} равен {rescaled_signal}; ниже, чем в воде, он не бывает. Пористые породы это смещает сильнее плотных, здесь — на {neutron_shift}.
    source: golovatskaya1984 §3.5
    basis: published

  - id: neutron.stated_shift
    when: [stated_neutron_shift is known]
    priority: 2
    then: {neutron_shift: stated_neutron_shift}
    because: {en: The well file states the shift., ru: Сдвиг задан в файле скважины.}
    source: golovatskaya1984 §3.5
    basis: extension
  - id: neutron.shifted
    when: [neutron_shift is known, neutron_unshifted is known]
    priority: 1
    then: {neutron_porosity: "neutron_unshifted + neutron_shift"}
    voice: lead
    because:
      en: Normalising moves the neutron by {neutron_shift}, to {neutron_porosity}.
      ru: Нормировка сдвигает НК на {neutron_shift}, до {neutron_porosity}.
    source: golovatskaya1984 §6.2.1(4)
    basis: published
  - id: neutron.unshifted
    when: [neutron_unshifted is known]
    then: {neutron_porosity: neutron_unshifted}
    because: {en: The neutron is used without a shift., ru: НК используется без сдвига.}
    source: golovatskaya1984 §3.5
    basis: published
  - id: limit.neutron_not_normalised
    when: [normalising == yes, method == carbonate, neutron_shift is unknown, neutron_unshifted is known]
    priority: 1
    then: {limit.neutron_not_normalised: yes, shift_doubt: one_chart_error}
    because:
      en: "Normalising needs a bed of low gamma with density, or tight ones, and the well shows none.[ Its tightest clean beds read {tight_as_limestone} on the sonic and may hold vugs, which the sonic misses.] The neutron is used as it is, with a wider error."
      ru: "Для нормировки нужен чистый пласт с ГГКП или плотные пласты, а таких не видно.[ Самые плотные чистые пласты имеют Кп по АК {tight_as_limestone} и могут содержать каверны, которых АК не видит.] НК используется без поправки, и погрешность увеличена."
    source: golovatskaya1984 §3.5
    basis: extension
  - id: neutron.shift_size
    when: [normalising == yes, stated_neutron_shift is unknown, method != shale]
    stage: limits
    then: {shift_size: "abs(known_or(neutron_shift, sand_shift))"}
    because:
      en: "A picked shift is a guess at the tool's error."
      ru: "Выбранный сдвиг — лишь оценка ошибки зонда."
    source: golovatskaya1984 §3.5
    basis: extension
  - id: limit.neutron_moved_far
    when: [shift_size > porosity_tolerance]
    stage: limits
    then: {limit.neutron_moved_far: yes, shift_doubt: "shift_size / 2"}
    because:
      en: "Normalising moves the neutron by {shift_size}, more than its error. Half of that joins the porosity's error."
      ru: "Нормировка сдвигает НК на {shift_size}, что больше его погрешности. Половина этой величины входит в погрешность Кп."
    source: golovatskaya1984 §3.5
    basis: extension
