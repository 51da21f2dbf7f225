zone_table:
  headings:
    zone_name: {en: zone, ru: зона}
    top: {en: top, ru: кровля}
    base: {en: base, ru: подошва}
    gross: {en: gross, ru: Нобщ}
    net: {en: net, ru: Нэф}
    net_to_gross: {en: N/G, ru: Нэф/Нобщ}
    pay: {en: pay, ru: Нпрод}
    pay_range: {en: low–high, ru: от–до}
    pay_vertical: {en: vertical pay, ru: Нпрод верт.}
    porosity: {en: porosity, ru: Кп}
    water_saturation: {en: Sw, ru: Кв}
    hydrocarbon_column: {en: HC column, ru: столб УВ}
  decimals: {net_to_gross: 2, hydrocarbon_column: 2, water_saturation: 0}
  legend:
    en: "Net is reservoir, and pay is reservoir with hydrocarbons. Low–high is pay with the errors against it and for it. Porosity and Sw are means over the pay; in brackets, over the net of a zone that has no pay."
    ru: "Нэф — толщина коллекторов, Нпрод — продуктивных коллекторов; от–до — она же с учётом погрешностей. Кп и Кв — средние по продуктивной части; в скобках — по коллекторам зоны, где её нет."
  no_pay:
    en: "Pay is left empty: no reservoir has a water saturation, which takes a deep resistivity log and Rw."
    ru: "Продуктивная толщина не определена: для расчёта Кв коллекторов нужны кривая сопротивления и ρв."
  warnings:
    no_wet_bed:
      en: "No bed reads as wet, so there is no Rw and no pay. State saturation.rw_ohm_m or formation.salinity_g_l."
      ru: "Водоносных пластов не найдено, поэтому нет ни УЭС воды, ни продуктивных толщин. Задайте saturation.rw_ohm_m или formation.salinity_g_l."
    wet_beds_in_doubt:
      en: "Some of the beds that gave Rw may hold oil or gas. If so, the pay is greater, perhaps even than its high figure. State saturation.rw_ohm_m."
      ru: "Часть пластов, давших УЭС воды, может содержать нефть или газ. Тогда продуктивная толщина больше, возможно, и верхней оценки. Задайте saturation.rw_ohm_m."
    wet_beds_scatter:
      en: "The wet beds give no steady Rw, so pay beyond the low figure may be water. State saturation.rw_ohm_m (or formation.salinity_g_l) and saturation.m, and check the porosity."
      ru: "Водоносные пласты не дают устойчивого УЭС воды, поэтому толщины сверх нижней оценки могут быть водоносными. Задайте saturation.rw_ohm_m (или formation.salinity_g_l) и saturation.m и проверьте пористость."
    unfocused_sonde:
      en: "A potential or gradient sonde is not true resistivity, and gives no saturation."
      ru: "Потенциал- и градиент-зонды не дают УЭС пласта, поэтому Кв по ним не рассчитывается."
  pay_unsure:
    en: "Do not trust this pay, since less than half of it withstands its errors: {zones}."
    ru: "На эти продуктивные толщины полагаться нельзя, в нижнюю оценку входит меньше их половины: {zones}."
  pay_unknown:
    en: "Reservoir with no saturation, which may be pay too: {zones}."
    ru: "Коллекторы без оценки насыщения, возможно продуктивные: {zones}."

main_verdicts: [lithology, porosity, water_saturation, fluid, reservoir, pay, status]
beside_verdict: [fluid, water_saturation, pay]
beside_verdict_of: reservoir
telling_rows: [pay == yes, limit.pay_by_means is unknown]
