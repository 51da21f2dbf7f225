# The manual's porosity and mineral clay of sand and silt, from density and neutron.
stage: criteria
when: [method == clastic, charts_read is unknown]

facts:
  given_sand_density: {en: stated density of the sand's grains, ru: заданная плотность скелета песчаника, unit: g/cm³, decimals: 2, setting: density.sand, range: [2.4, 2.9]}
  sand_density: {en: density of the sand's grains, ru: минеральная плотность скелета песчаника, unit: g/cm³, decimals: 2}
  sand_density_porosity: {en: density porosity of clean sand, ru: пористость по ГГКП для чистого песчаника, unit: "%"}
  sand_neutron_unshifted: {en: neutron porosity of clean sand before the shift, ru: пористость по НК для чистого песчаника до сдвига, unit: "%"}
  clean_sand_excess: {en: neutron's excess over density in a clean bed, ru: превышение НК над ГГКП в чистом пласте, unit: p.u.}
  sand_shift: {en: shift of the neutron to the clean line, ru: сдвиг НК к линии чистых пород, unit: p.u.}
  sand_neutron: {en: neutron porosity of clean sand, ru: пористость по НК для чистого песчаника, unit: "%"}
  mineral_clay: {en: mineral clay from density and neutron, ru: минеральная глинистость по ГГКП–НК, unit: "%", decimals: 0, omit_zero: true}
  clean_line_excess: {en: excess that the clean beds' own clay explains, ru: "превышение, объяснимое глинистостью чистых пластов", unit: p.u.}
  usual_sand_excess: {en: upper quartile of the clean beds' excess, ru: верхний квартиль превышения в чистых пластах, unit: p.u.}
  excess_shortfall: {en: shortfall from it, ru: отставание от него, unit: p.u.}
  wet_sand_excess: {en: excess in a clean bed that shows no gas, ru: превышение в чистом пласте без признаков газа, unit: p.u.}
  sand_clean_neutron: {en: neutron porosity due in such a bed, ru: ожидаемое Кп по НК в таком пласте, unit: "%"}
  sand_porosity: {en: porosity by density and neutron, ru: пористость по ГГКП–НК, unit: "%"}

constants:
  quartz_density:
    {value: 2.65, unit: g/cm³, en: density of quartz, ru: плотность кварца, source: golovatskaya1984 Table 2.1, basis: published}
  polymictic_sand_density:
    {value: 2.68, unit: g/cm³, en: density of polymictic sandstone, ru: плотность полимиктового песчаника, source: golovatskaya1984 Table П.8, basis: published}
  polymictic_neutron_weight:
    value: 0.6
    en: share of quartz's effect on the neutron that a polymictic sand has
    ru: доля влияния кварца на НК в полимиктовом песчанике
    source: golovatskaya1984 §3.4.4
    basis: reconstructed
    how:
      en: Figure 3.5 is lost. The text has 10% of calcite move a polymictic sand by 0.3 p.u., and a quartz sand by 0.5.
      ru: Рис. 3.5 утрачен. По тексту 10 % кальцита меняют Кп полимиктового песчаника на 0,3 % абс., а кварцевого — на 0,5.
  clean_line_percentile:
    value: 5
    unit: "%"
    en: percentile of the clean beds that is put on the clean line
    ru: "процентиль чистых пластов, совмещаемый с линией Кгл = 0"
    source: golovatskaya1984 §6.3.1(5)
    basis: reconstructed
    how: {en: "The manual takes the leftmost points; a percentile keeps one bad reading from setting the shift.", ru: "В наставлении берут крайние левые точки; процентиль не даёт одному сбою задать сдвиг."}
  pure_carbonate_index:
    value: 0.12
    en: greatest gamma index of a clean reference sand
    ru: наибольший разностный параметр чистого опорного песчаника
    source: golovatskaya1984 §5.3.1, Table П.10
    basis: extension
    how: {en: That of fine sandstone., ru: Значение для мелкозернистого песчаника.}

rules:
  - id: sand.matrix.stated
    when: [known_sand_density is known]
    then: {sand_density: known_sand_density}
    because: {en: The grains decide which chart applies., ru: Палетку выбирают по составу скелета.}
    source: golovatskaya1984 §6.3.1(2)
    basis: published
  - id: sand.matrix.assumed
    when: [known_sand_density is unknown]
    then: {sand_density: quartz_density}
    assumption: true
    because:
      en: The sand is read as pure quartz of {quartz_density} (matrix).
      ru: Песчаник принят чисто кварцевым, {quartz_density} (matrix).
    source: golovatskaya1984 §6.3.1(2), Table 2.1
    basis: extension
  - id: sand.scales
    then:
      sand_density_porosity: "100 * (bulk_density - sand_density) / (manual_fluid_density - sand_density)"
      sand_neutron_unshifted: on_matrix_scale(neutron_porosity, sandstone_response, quartz_weight)
      sand_neutron: "sand_neutron_unshifted + known_or(sand_shift, 0)"
    because: {en: Both logs are first read as if the sand were clean., ru: "Сначала оба метода интерпретируют так, как если бы песчаник был чистым."}
    source: golovatskaya1984 §3.4.1, §6.3.1
    basis: published
  - id: sand.clean_bed
    when: [normalise_neutron == yes, clay_index <= pure_carbonate_index, stated_fluid != gas]
    then: {clean_sand_excess: "sand_neutron_unshifted - sand_density_porosity - known_or(clean_line_excess, 0)"}
    because: {en: "In the quietest beds, neutron and density should agree.", ru: В наименее радиоактивных пластах пористость по НК и по ГГКП должна совпадать.}
    source: golovatskaya1984 §6.3.1(4)
    basis: published
  - id: sand.clean_bed.least_clay
    when: [normalise_neutron == yes, clean_bed_clay > 0]
    then: {clean_line_excess: "clay_effect(sand_clean_neutron, clean_bed_clay, clay_in_sand)", sand_clean_neutron: "sand_density_porosity + clean_bed_clay / 10 * mixed_clay_in_neutron"}
    because:
      en: "The cleanest beds are known to hold {clean_bed_clay} of clay, so they go on that line, not on the line of none."
      ru: "В самых чистых пластах известно {clean_bed_clay} глин, поэтому их совмещают с этой линией, а не с нулевой."
    source: golovatskaya1984 §6.3.1(5)
    basis: published
  - id: sand.clean_bed.usual
    when: [normalise_neutron == yes]
    then: {usual_sand_excess: "well_percentile(clean_sand_excess, upper_quartile)", excess_shortfall: "usual_sand_excess - clean_sand_excess"}
    because:
      en: "A tool's error moves all the clean beds alike."
      ru: "Ошибка зонда сдвигает все чистые пласты одинаково."
    source: golovatskaya1984 §6.3.1(5)
    basis: extension
  - id: sand.clean_bed.wet
    when: [excess_shortfall <= gas_crossover]
    then: {wet_sand_excess: clean_sand_excess}
    because:
      en: "A clean bed whose neutron falls far below the others' holds gas, and is no reference."
      ru: "Чистый пласт, в котором НК намного ниже, чем в остальных, содержит газ и опорным не служит."
    source: golovatskaya1984 §6.3.1(5), §6.5.1
    basis: extension
  - id: sand.shift
    when: [normalise_neutron == yes]
    then: {sand_shift: "clean_line_shift(wet_sand_excess, clean_line_percentile)"}
    voice: lead
    because:
      en: The neutron is shifted by {sand_shift}, which puts the cleanest beds that show no gas on their line of clay.
      ru: НК сдвинут на {sand_shift}, чтобы самые чистые пласты легли на линию Кгл = 0.
    source: golovatskaya1984 §6.3.1(5), §6.3.3
    basis: published

  - id: sand.clay
    when: [sand_density_porosity is known, sand_neutron is known]
    then: {mineral_clay: "clay_from_neutron(sand_neutron, sand_density_porosity, sand_density, clay_density, manual_fluid_density, clay_in_sand)"}
    because:
      en: Clay weighs about what the grains do but binds water, so the neutron's excess over density measures it.
      ru: По плотности глины близки к скелету, но содержат связанную воду, поэтому превышение НК над ГГКП даёт глинистость.
    source: golovatskaya1984 §6.3.1(6), Table 3.8
    basis: reconstructed
    how:
      en: The chart sheets are lost, so the density equation is solved together with the table of clay's effect.
      ru: Листы палеток утрачены, поэтому уравнение плотности решается совместно с таблицей поправок за глинистость.
  - id: sand.porosity
    when: [mineral_clay is known]
    priority: 6
    then:
      procedure: by_sand_pair
      sand_porosity: "sand_density_porosity - mineral_clay * (clay_density - sand_density) / (manual_fluid_density - sand_density)"
      manual_answer: sand_porosity
      manual_clay: mineral_clay
    because:
      en: >-
        As clean sand it would have {sand_density_porosity} by density and {sand_neutron} by neutron.[ The neutron's excess is
        water bound in {mineral_clay} of clay, and with that clay the porosity is {sand_porosity}.]
      ru: >-
        Для чистого песчаника пористость по ГГКП равна {sand_density_porosity}, по НК — {sand_neutron}.[ Избыток по НК — вода,
        связанная в {mineral_clay} глин; с их учётом Кп = {sand_porosity}.]
    source: golovatskaya1984 §6.3.1(6)
    basis: published
