# Chlorine's limits on the neutron. They hold for every verdict that uses it, alone or with other logs.
stage: limits
when: [neutron_porosity is known]

facts:
  formation_salinity: {en: salinity of the formation water, ru: минерализация пластовой воды, unit: g/l, decimals: 0, setting: formation.salinity_g_l, range: [0, 400]}
  chlorine_doubt: {en: porosity error from the chlorine of the formation water, ru: погрешность Кп из-за хлора пластовой воды, unit: p.u.}

limits:
  brine_blinds_ngk: {en: the neutron-gamma is blind to high porosity in brine, ru: в солёном растворе НГК не различает высокую пористость}
  brine_blinds_nnkt: {en: a thermal neutron with one detector cannot be used in brine, ru: однозондовый ННКт неприменим в солёном растворе}
  chlorine_in_tight_bed: {en: formation brine may raise the porosity, ru: солёная пластовая вода может завышать пористость}

constants:
  strong_brine:
    {value: 130, unit: g/l, en: salinity above which brine counts as strong, ru: "минерализация, выше которой раствор считается высокоминерализованным", source: "golovatskaya1984 §6.1, П.4.2", basis: published}
  weak_brine:
    {value: 60, unit: g/l, en: salinity up to which the charts for fresh mud serve, ru: "минерализация, до которой служат палетки для пресного раствора", source: "golovatskaya1984 §6.1, П.4.2", basis: published}
  brine_porosity_limit:
    {value: 20, unit: "%", en: most porosity that NGK-60 can tell in brine, ru: наибольшая пористость для НГК-60 в солёном растворе, source: golovatskaya1984 §3.6(7), basis: published}
  uninvaded_porosity:
    {value: 15, unit: "%", en: porosity below which formation brine raises NGK-60, ru: "пористость, ниже которой пластовая вода завышает Кп по НГК-60", source: golovatskaya1984 §3.6(7), basis: published}
  chlorine_error:
    {value: 3, unit: p.u., en: greatest rise of porosity from formation brine, ru: наибольшее завышение Кп за счёт пластовой воды, source: golovatskaya1984 §3.6(7), basis: published}

rules:
  - id: limit.brine_blinds_ngk
    when: [neutron_tool == ngk60, mud_salinity > strong_brine, neutron_porosity > brine_porosity_limit, read_porosity is known]
    priority: 20
    then: {limit.brine_blinds_ngk: yes, status: out_of_range}
    because:
      en: In mud with {mud_salinity} of salt, the neutron-gamma cannot tell porosities above {brine_porosity_limit} apart, and in a hole wider than 190 mm it fails sooner.
      ru: При минерализации раствора {mud_salinity} НГК не различает пористость выше {brine_porosity_limit}, а при диаметре более 190 мм предел ещё ниже.
    source: golovatskaya1984 §3.6(7), П.4.2
    basis: published
  - id: limit.brine_blinds_nnkt
    when: [neutron_tool == nnkt50, mud_salinity > strong_brine, read_porosity is known]
    priority: 20
    then: {limit.brine_blinds_nnkt: yes, status: out_of_range}
    because:
      en: Chlorine absorbs thermal neutrons so strongly that a tool with one detector cannot be used in mud with {mud_salinity} of salt.
      ru: Хлор поглощает тепловые нейтроны так сильно, что при минерализации раствора {mud_salinity} однозондовый прибор неприменим.
    source: golovatskaya1984 §3.3.2
    basis: published
  - id: status.neutron_salt
    when: [limit.neutron_mud == yes, mud_salinity > weak_brine, read_porosity is known]
    priority: 10
    then: {status: ambiguous}
    because:
      en: The neutron is not corrected for {mud_salinity} of salt, and above {weak_brine} the manual needs another chart.
      ru: НК не исправлен за минерализацию {mud_salinity}, а выше {weak_brine} по наставлению нужна другая палетка.
    source: golovatskaya1984 §3.3.2, П.4.2
    basis: extension
  - id: limit.chlorine_in_tight_bed
    when: [neutron_tool == ngk60, formation_salinity > strong_brine, mud_salty is not yes, read_porosity < uninvaded_porosity]
    then: {limit.chlorine_in_tight_bed: yes, chlorine_doubt: chlorine_error}
    because:
      en: If fresh filtrate has not flushed this bed, the chlorine of its own water makes the neutron-gamma read up to {chlorine_error} high.
      ru: Если пласт не промыт пресным фильтратом, хлор пластовой воды завышает Кп по НГК на величину до {chlorine_error}.
    source: golovatskaya1984 §3.6(7), П.4.3(1)
    basis: published
