# The neutron is moved until clean carbonate beds sit on the grid of the charts. Sand has its own clean line.
stage: charts

facts:
  normalise_neutron: {en: normalise the neutron, ru: нормировать НК, like: gas, setting: neutron.normalise}
  reference_dolomite:
    {en: dolomite in the matrix of the reference beds, ru: доля доломита в скелете опорных пластов, unit: "%", decimals: 0, setting: neutron.reference_dolomite, range: [0, 100]}
  reference_neutron: {en: neutron porosity of a clean carbonate bed, ru: пористость по НК в чистом карбонатном пласте, unit: "%"}
  density_misfit: {en: shifts that put the bed on chart 1, ru: "сдвиги, выводящие пласт на палетку 1", unit: p.u., vector: true}
  sonic_misfit: {en: shifts that put the bed on chart 2, ru: "сдвиги, выводящие пласт на палетку 2", unit: p.u., vector: true}
  unit_leverage: {en: change of porosity with the conventional unit, ru: чувствительность Кп к условной единице, unit: p.u.}
  unit_correction: {en: relative correction of the conventional unit, ru: относительная поправка условной единицы, decimals: 2}
  stated_neutron_shift: {en: stated shift of the neutron, ru: заданный сдвиг НК, unit: p.u., setting: neutron.shift, range: [-20, 20]}
  neutron_shift: {en: shift of the neutron, ru: сдвиг НК, unit: p.u.}
  neutron_porosity: {en: neutron porosity on the limestone scale, ru: нейтронная пористость по известняку, unit: "%"}
  sonic_candidate: {en: neutron porosity of a clean bed with a sonic, ru: "Кп по НК в чистом пласте, где есть АК", unit: "%"}
  tight_level: {en: neutron porosity of the tighter of those beds, ru: Кп по НК в более плотных из этих пластов, unit: "%"}
  tight_neutron: {en: neutron porosity of a reference bed for the sonic, ru: Кп по НК в опорном пласте для АК, unit: "%"}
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
  tight_neutron_limit:
    {value: 10, unit: "%", en: greatest neutron porosity of reference beds for the sonic, ru: наибольшее Кп по НК в опорных пластах для АК, source: "golovatskaya1984 §3.5, §4.3", basis: extension,
     how: {en: "The manual asks for 0.5–2%, which few wells have. A neutron that is to be normalised may itself read several units high.", ru: "Наставление требует 0,5–2 %, но такие пласты есть не везде, а ненормированный НК сам может быть завышен на несколько процентов."}}
  lower_quartile: {value: 25, unit: "%", en: the lower quartile, ru: нижний квартиль, source: paletka, basis: extension}

rules:
  - id: neutron.reference_bed
    when: [normalise_neutron == yes, method == carbonate, gamma_index <= reference_gamma_index, limit.washout is not yes]
    then: {reference_neutron: neutron_unshifted}
    because: {en: A clean bed in good hole can check the neutron's scale., ru: По чистому пласту в ровном стволе можно проверить масштаб НК.}
    source: golovatskaya1984 §3.5
    basis: published
  - id: neutron.sonic_candidate
    when: [reference_neutron is known, slowness is known]
    then: {sonic_candidate: reference_neutron}
    because:
      en: "Only a bed with both logs can compare them."
      ru: "Сравнить два метода можно лишь там, где есть оба."
    source: golovatskaya1984 §6.2.1(4)
    basis: extension
  - id: neutron.tight_level
    when: [normalise_neutron == yes, method == carbonate]
    then: {tight_level: "well_percentile(sonic_candidate, lower_quartile)"}
    because:
      en: "The shift rests on the tighter half of the clean beds, and this is its middle."
      ru: "Сдвиг определяется по более плотной половине чистых пластов; это её середина."
    source: golovatskaya1984 §3.5
    basis: extension
  - id: neutron.tight_bed
    when: [tight_level <= tight_neutron_limit]
    then: {tight_neutron: sonic_candidate}
    because:
      en: "The sonic misses vugs, so it can calibrate the neutron only by beds too tight to hold many. These read {tight_level}."
      ru: "АК не видит каверн, поэтому калибровать по нему НК можно лишь по пластам, слишком плотным для них. Здесь их Кп по НК — {tight_level}."
    source: golovatskaya1984 §3.5, §4.3
    basis: extension
  - id: neutron.dense_bed
    when: [reference_neutron is known]
    then: {reference_density: bulk_density}
    because:
      en: "Density sees all the pores, so it calibrates the neutron in any clean bed."
      ru: "ГГКП видит все поры, поэтому калибрует НК в любом чистом пласте."
    source: golovatskaya1984 §6.2.1(4)
    basis: published
  - id: neutron.count_references
    when: [normalise_neutron == yes, method == carbonate]
    then: {density_references: well_count(reference_density), tight_references: well_count(tight_neutron)}
    because:
      en: "The shift is as good as the beds behind it."
      ru: "Надёжность сдвига зависит от числа опорных пластов."
    source: golovatskaya1984 §3.5
    basis: extension
  - id: neutron.misfit
    when: [reference_neutron is known]
    then:
      density_misfit: shifts_onto_grid(reference_neutron, bulk_density, limestone_density, dolomite_density, fluid_density, dolomite_response, reference_dolomite)
      sonic_misfit: shifts_onto_grid(tight_neutron, slowness, limestone_slowness, dolomite_slowness, fluid_slowness, dolomite_response, reference_dolomite)
    because: {en: A clean carbonate lies between the limestone and the dolomite lines., ru: Чистый карбонат лежит между линиями известняка и доломита.}
    source: golovatskaya1984 §6.2.1(4)
    basis: published
  - id: neutron.shift
    when: [normalise_neutron == yes, method == carbonate]
    then: {neutron_shift: "least_shift(reference_neutron, density_misfit, sonic_misfit)"}
    assumption: true
    because:
      en: "The neutron is moved by {neutron_shift}, the least that best puts the well's clean, tight beds on the charts, from {density_references} clean readings with density and {tight_references} with sonic (neutron.shift)."
      ru: "НК сдвинут на {neutron_shift}: это наименьший сдвиг, лучше всего выводящий чистые плотные пласты на палетки; опорных отсчётов с ГГКП — {density_references}, с АК — {tight_references} (neutron.shift)."
    source: golovatskaya1984 §3.5, §6.2.1(4)
    basis: reconstructed
    how:
      en: The manual slides a transparent sheet by eye. We minimise the points' summed distance from the grid, as a shift in porosity.
      ru: В наставлении прозрачный бланк сдвигают на глаз. Мы минимизируем сумму расстояний точек до сетки, считая сдвиг в единицах пористости.
  - id: neutron.unit_correction
    when: [normalise_neutron == yes, method == carbonate, neutron_calibration == ngk60_curve]
    priority: 1
    then:
      unit_leverage: reciprocal_leverage(neutron_signal, ngk60_curve)
      unit_correction: least_factor(reference_neutron, unit_leverage, density_misfit, sonic_misfit)
      neutron_shift: "unit_correction * unit_leverage"
    assumption: true
    because:
      en: >-
        The conventional unit is corrected by the share that best puts the well's clean, tight beds on the charts,
        {unit_correction}. That moves porous rock more than tight; here it is {neutron_shift}, from {density_references} clean readings with density and {tight_references} with sonic (neutron.shift states one shift for all).
      ru: >-
        Условная единица исправлена на долю {unit_correction}, при которой чистые плотные пласты лучше всего ложатся на палетки.
        Пористые породы это смещает сильнее плотных; здесь сдвиг равен {neutron_shift}; опорных отсчётов с ГГКП — {density_references}, с АК — {tight_references} (единый сдвиг задаёт neutron.shift).
    source: golovatskaya1984 §3.5, §6.2.1(4)
    basis: reconstructed
    how:
      en: The manual corrects the unit by eye. We minimise the points' summed distance from the grid, to first order in the correction.
      ru: В наставлении единицу корректируют на глаз. Мы минимизируем суммарное расстояние точек от сетки в первом приближении по поправке.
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
    when: [normalise_neutron == yes, method == carbonate, neutron_shift is unknown, neutron_unshifted is known]
    then: {limit.neutron_not_normalised: yes}
    because:
      en: "Normalising needs a bed of low gamma with density, or tight ones with sonic, and the well has none.[ Its tighter clean beds read {tight_level} and may hold vugs, which the sonic misses.] The neutron is used as it is."
      ru: "Для нормировки нужен чистый пласт с ГГКП или плотные пласты с АК, а таких нет.[ Более плотные чистые пласты имеют Кп по НК {tight_level} и могут содержать каверны, которых АК не видит.] НК используется без поправки."
    source: golovatskaya1984 §3.5
    basis: extension
  - id: neutron.shift_size
    when: [normalise_neutron == yes, stated_neutron_shift is unknown, method != shale]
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
  - id: limit.neutron_unchecked
    when: [limit.neutron_not_normalised == yes]
    stage: limits
    priority: 1
    then: {shift_doubt: one_chart_error}
    because:
      en: "The neutron was to be normalised and could not be, which widens the error."
      ru: "НК требовалось нормировать, но сделать это не удалось, и погрешность увеличена."
    source: golovatskaya1984 §3.5
    basis: extension
