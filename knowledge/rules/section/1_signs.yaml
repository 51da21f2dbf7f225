# What a row's own logs say of its rock. Porosities here are on the limestone scale, before any normalising.
stage: section
when: ["section in [auto, carbonate, clastic]"]

facts:
  density_as_limestone: {en: density porosity on the limestone scale, ru: пористость по ГГКП в шкале известняка, unit: "%"}
  sonic_as_limestone: {en: sonic porosity on the limestone scale, ru: пористость по АК в шкале известняка, unit: "%"}
  separation: {en: neutron less density porosity, ru: расхождение НК и ГГКП, unit: p.u.}
  sonic_lag: {en: sonic less density porosity, ru: расхождение АК и ГГКП, unit: p.u.}
  clay_index: {en: index of clay from gamma or SP, ru: разностный параметр ГК или ПС, decimals: 2}
  shale_index: {en: shale index from gamma and separation, ru: индекс глинистости по ГК и расхождению НК и ГГКП, decimals: 2}
  hardness:
    en: hardness by the sonic
    ru: жёсткость породы по АК
    values:
      hard: {en: too fast for shale, ru: Δt мало для глин}
      firm: {en: within reach of a carbonate, ru: Δt допустимо для карбоната}
      soft: {en: too slow for a carbonate, ru: Δt велико для карбоната}
  radioactivity:
    en: radioactivity
    ru: радиоактивность
    values:
      low: {en: as low as a pure carbonate's, ru: "низкая, как у чистых карбонатов"}
      middling: {en: middling, ru: средняя}
      high: {en: as high as shale's, ru: "высокая, как у глин"}
  own_rock:
    en: rock that the row's own logs show
    ru: порода по собственным показаниям
    values:
      salt: {en: salt, ru: каменная соль}
      anhydrite: {en: anhydrite, ru: ангидрит}
      gypsum: {en: gypsum, ru: гипс}
      coal: {en: coal, ru: уголь}
      shale: {en: shale, ru: глина}
      sand: {en: sand, ru: песчаник}
      carbonate: {en: carbonate, ru: карбонат}
  shale_pe: {en: PE of a shale, ru: Pe пласта глин, unit: b/e, decimals: 2}
  high_shale_pe: {en: high PE of the well's shales, ru: высокие значения Pe глин в скважине, unit: b/e, decimals: 2}
  barite_mud: {en: barite in the mud raises PE, ru: барит в растворе завышает Pe, like: gas, setting: mud.barite}
  is_salt: {en: the bed is salt (1) or not (0), ru: пласт — соль (1) или нет (0), decimals: 0}
  carbonate_vote: {en: vote for a carbonate section, ru: признак карбонатного разреза, decimals: 0}

constants:
  salt_density_limit:
    value: 2.38
    unit: g/cm³
    en: greatest density of a salt bed
    ru: наибольшая плотность пласта соли
    <<: &halfway_to_limestone
      source: golovatskaya1984 Table 2.1
      basis: extension
      how: {en: About halfway between the mineral's log density and limestone's., ru: Примерно посередине между плотностями минерала и известняка по ГГКП.}
  anhydrite_density_limit: {value: 2.84, unit: g/cm³, en: least density of an anhydrite bed, ru: наименьшая плотность пласта ангидрита, <<: *halfway_to_limestone}
  beyond_dolomite_density:
    value: 2.91
    unit: g/cm³
    en: density that no dolomite reaches
    ru: "плотность, недостижимая для доломита"
    source: golovatskaya1984 Table 2.1, §6.1
    basis: extension
    how: {en: Dolomite's log density plus the measurement error., ru: Плотность доломита по ГГКП плюс погрешность измерения.}
  dry_neutron:
    value: 3
    unit: "%"
    en: greatest neutron porosity of a rock with no hydrogen
    ru: наибольшая нейтронная пористость породы без водорода
    source: golovatskaya1984 §3.4.5, §6.2.2
    basis: extension
    how: {en: The 1 p.u. by which anhydrite differs from limestone plus the porosity error., ru: "Отличие ангидрита от известняка, 1 % абс., плюс погрешность Кп."}
  salt_slowness_limit:
    value: 260
    unit: µs/m
    en: greatest slowness of a salt bed
    ru: наибольшее интервальное время пласта соли
    source: golovatskaya1984 Table 4.1
    basis: extension
    how: {en: "Just above carnallite, the slowest salt of the table.", ru: "Чуть больше, чем у карналлита, самой медленной соли в таблице."}
  fast_salt_slowness:
    value: 205
    unit: µs/m
    en: least slowness of a salt bed
    ru: наименьшее интервальное время пласта соли
    source: golovatskaya1984 Table 4.1, §6.1
    basis: extension
    how: {en: Halite's 221 µs/m less about three measurement errors., ru: Интервальное время галита (221 мкс/м) за вычетом примерно трёх погрешностей измерения.}
  anhydrite_slowness_limit:
    value: 153
    unit: µs/m
    en: least slowness of an anhydrite bed
    ru: наименьшее интервальное время пласта ангидрита
    source: golovatskaya1984 Table П.8
    basis: extension
    how: {en: Halfway between anhydrite and dolomite., ru: Посередине между ангидритом и доломитом.}
  wet_neutron:
    value: 38
    unit: "%"
    en: least neutron porosity of a gypsum or coal bed
    ru: наименьшая нейтронная пористость пласта гипса или угля
    source: golovatskaya1984 §3.4.3, §3.4.5
    basis: extension
    how: {en: Three quarters of gypsum's 50%; coal reads more., ru: Три четверти от 50 % у гипса; у угля показания выше.}
  gypsum_density_limit:
    value: 2.25
    unit: g/cm³
    en: least density of a gypsum bed
    ru: наименьшая плотность пласта гипса
    source: golovatskaya1984 Table 2.1, §6.1
    basis: extension
    how: {en: Gypsum's density less about twice the measurement error., ru: Плотность гипса за вычетом примерно двух погрешностей измерения.}
  coal_density_limit:
    value: 1.75
    unit: g/cm³
    en: greatest density of a coal bed
    ru: наибольшая плотность пласта угля
    source: golovatskaya1984 §2.4.2(2)
    basis: extension
    how: {en: "Coals weigh 1.1 to 1.8 g/cm³, and a wet mineral rock this light would have about 55% porosity.", ru: "Плотность углей — от 1,1 до 1,8 г/см³, а у водонасыщенной минеральной породы такой плотности пористость была бы около 55 %."}
  hard_rock_slowness:
    value: 222
    unit: µs/m
    en: least slowness of shale
    ru: наименьшее интервальное время глин
    source: golovatskaya1984 Table 4.3, Table П.8
    basis: extension
    how: {en: Halfway between limestone and illite shale at 3000 m., ru: Посередине между известняком и гидрослюдистыми глинами на глубине 3000 м.}
  soft_rock_lag:
    value: 8
    unit: p.u.
    en: most by which a carbonate's sonic porosity exceeds its density porosity
    ru: наибольшее превышение Кп по АК над Кп по ГГКП в карбонатах
    source: golovatskaya1984 Table П.8
    basis: extension
    how: {en: "Pure dolomite gives 6.5 p.u., and the measurement errors add to it.", ru: "Чистый доломит даёт 6,5 % абс.; к этому добавлены погрешности измерений."}
  vuggy_lag:
    value: -4
    unit: p.u.
    en: shortfall of sonic porosity that only vugs give
    ru: "занижение Кп по АК, которое дают только каверны"
    source: golovatskaya1984 §6.2.2(5), Table 2.1, Table П.8
    basis: extension
    how: {en: "Clean sand falls short by 1.3 p.u., and the measurement errors add to it.", ru: "В чистом песчанике занижение равно 1,3 % абс.; к нему добавлены погрешности измерений."}
  sand_separation:
    value: -7
    unit: p.u.
    en: separation of clean sandstone
    ru: расхождение НК и ГГКП в чистом песчанике
    source: golovatskaya1984 §3.4.4, Table П.8
    basis: extension
    how: {en: Quartz takes 5 p.u. from the neutron and adds 2 to the density porosity., ru: Кварц занижает пористость по НК на 5 % абс. и завышает по ГГКП на 2.}
  quartz_separation:
    value: -3.5
    unit: p.u.
    en: separation below which quartz outweighs calcite
    ru: "расхождение НК и ГГКП, ниже которого кварц преобладает над кальцитом"
    source: golovatskaya1984 §3.4.4, Table П.8
    basis: extension
    how: {en: Halfway between clean sandstone and limestone., ru: Посередине между чистым песчаником и известняком.}
  shale_separation:
    value: 11
    unit: p.u.
    en: separation at which clay bears the rock
    ru: "расхождение НК и ГГКП, при котором каркас породы образуют глины"
    source: golovatskaya1984 §4.2, Table 3.10
    basis: extension
    how: {en: "Sandstone with 40% of clay, at 4.5 p.u. for each 10%.", ru: "Песчаник с 40 % глин при 4,5 % абс. на каждые 10 %."}
  pure_shale_separation:
    value: 20
    unit: p.u.
    en: separation of a typical shale
    ru: расхождение НК и ГГКП в типичной глине
    source: golovatskaya1984 Table 3.10
    basis: extension
    how: {en: "Sandstone with 60% of clay minerals. No dolomite reads this much.", ru: "Песчаник с 60 % глинистых минералов. Доломит таких значений не даёт."}
  wettest_sand_neutron:
    value: 45
    unit: "%"
    en: neutron porosity that no sand or carbonate reaches
    ru: "нейтронная пористость, недостижимая для песчаников и карбонатов"
    source: paletka
    basis: extension
    how: {en: "Loose sand packs at about 40% porosity, and quartz lowers the neutron further.", ru: "Пористость рыхлого песка около 40 %, а кварц ещё и занижает пористость по НК."}
  shale_cutoff: {value: 0.5, en: index halfway to shale, ru: "индекс, средний между чистой породой и глиной", source: paletka, basis: extension}
  pure_carbonate_index:
    value: 0.12
    en: greatest gamma index of a pure carbonate
    ru: наибольший ΔJγ чистого карбоната
    source: golovatskaya1984 §5.3.1, Table П.10
    basis: extension
    how: {en: That of fine sandstone. A pure carbonate is as quiet as the coarsest sand., ru: Значение для мелкозернистого песчаника. Чистый карбонат не активнее самого крупного песка.}
  pure_carbonate_api:
    value: 30
    en: greatest gamma of a pure carbonate, in API units
    ru: наибольшие показания ГК в чистом карбонате, ед. API
    source: golovatskaya1984 §5.3.1
    basis: extension
    how: {en: "A quarter of an ordinary shale's 120 API. It guards a well whose cleanest rock is a feldspathic sand.", ru: "Четверть от 120 API обычной глины. Нужно для скважин, где самая чистая порода — полевошпатовый песчаник."}
  quiet_rock_api:
    value: 20
    en: gamma that is low in any well, in API units
    ru: "показания ГК, низкие для любой скважины, ед. API"
    source: golovatskaya1984 §5.3.1
    basis: extension
    how: {en: "A sixth of an ordinary shale. It guards a well whose clean level is set by salt or anhydrite.", ru: "Шестая часть показаний обычной глины. Нужно для скважин, где уровень чистых пород задают соль или ангидрит."}
  quartz_pe_limit:
    value: 2.5
    unit: b/e
    en: PE below which quartz outweighs carbonate
    ru: "Pe, ниже которого кварц преобладает над карбонатом"
    source: paletka
    basis: extension
    how: {en: "Halfway between quartz, 1.8, and dolomite, 3.1. Barite mud can only raise PE.", ru: "Посередине между кварцем (1,8) и доломитом (3,1). Баритовый раствор может лишь завысить Pe."}
  calcite_pe_limit:
    value: 4.1
    unit: b/e
    en: PE above which calcite outweighs dolomite, clay and quartz
    ru: "Pe, выше которого кальцит преобладает над доломитом, глинами и кварцем"
    source: paletka
    basis: extension
    how: {en: "Halfway between calcite, 5.1, and dolomite, 3.1.", ru: "Посередине между кальцитом (5,1) и доломитом (3,1)."}
  open_sand_porosity:
    value: 12
    unit: "%"
    en: density porosity from which a crossover means sand
    ru: "пористость по ГГКП, с которой обратное расхождение означает песчаник"
    source: paletka
    basis: extension
    how: {en: "In tighter rock, a cherty limestone gives the same crossover.", ru: "В более плотной породе такое же расхождение даёт окремнённый известняк."}

rules:
  - id: signs.scales
    then:
      density_as_limestone: volume_porosity(bulk_density, limestone_density, fresh_water_density)
      sonic_as_limestone: volume_porosity(slowness, limestone_slowness, fresh_water_slowness)
      separation: difference(neutron_unshifted, density_as_limestone)
      sonic_lag: difference(sonic_as_limestone, density_as_limestone)
    because:
      en: On the limestone scale the three logs agree in limestone, and each other rock parts them in its own way.
      ru: В шкале известняка три метода совпадают в известняке, а каждая другая порода разводит их по-своему.
    source: golovatskaya1984 §6.1
    basis: extension
  - id: signs.clay_by_gamma
    when: [gamma_index is known]
    priority: 1
    then: {clay_index: gamma_index}
    <<: &clay_index
      because: {en: "Gamma, or else the SP, places the bed between clean rock and shale.", ru: "ГК, а без него ПС, определяет место пласта между чистой породой и глиной."}
      source: golovatskaya1984 §5.3.1, §6.4.3
      basis: published
  - {id: signs.clay_by_sp, when: [sp_shale_index is known], then: {clay_index: sp_shale_index}, <<: *clay_index}
  - id: signs.clay_by_sp.polymictic
    when: [matrix == polymictic, sp_shale_index is known]
    priority: 2
    then: {clay_index: sp_shale_index}
    because: {en: "Feldspar raises gamma, so the SP tells polymictic sand from shale.", ru: "Полевые шпаты повышают ГК, поэтому полимиктовый песчаник отличают от глин по ПС."}
    source: golovatskaya1984 §6.5.3
    basis: published
  - id: signs.shale_index
    when: [separation is known, clay_index is known]
    then: {shale_index: "mean_of_indices(clay_index, separation, sand_separation, pure_shale_separation)"}
    because:
      en: Uranium or feldspar can raise gamma, and dolomite can part neutron from density, but only clay does both.
      ru: ГК повышают и уран, и полевые шпаты, а НК и ГГКП разводит доломит, но то и другое сразу даёт только глина.
    source: golovatskaya1984 §3.4.2, §5.3.1
    basis: extension

  - id: signs.hard
    when: [slowness < hard_rock_slowness]
    priority: 2
    then: {hardness: hard}
    because: {en: "At {slowness} the rock is faster than any shale.", ru: "При Δt {slowness} порода жёстче любой глины."}
    source: golovatskaya1984 Table 4.3
    basis: extension
  - id: signs.soft
    when: [sonic_lag > soft_rock_lag]
    priority: 1
    then: {hardness: soft}
    because: {en: "The sonic shows {sonic_lag} more porosity than density does, which is too soft for a hard carbonate.", ru: "Пористость по АК на {sonic_lag} выше, чем по ГГКП: для жёсткого карбоната это слишком много."}
    source: golovatskaya1984 Table П.8
    basis: extension
  - id: signs.firm
    when: [slowness is known]
    then: {hardness: firm}
    because: {en: "A slowness of {slowness} would suit porous carbonate, sand or shale.", ru: "Δt {slowness} возможно и в пористом карбонате, и в песчанике, и в глине."}
    source: golovatskaya1984 Table П.8, Table 4.3
    basis: extension
  - id: signs.low_gamma
    when: [gamma_index <= pure_carbonate_index]
    priority: 1
    then: {radioactivity: low}
    <<: &radioactivity
      because: {en: "An index of {clay_index} is {radioactivity}.", ru: "При индексе {clay_index} радиоактивность {radioactivity}."}
      source: golovatskaya1984 §5.3.1
      basis: extension
  - {id: signs.middling_gamma, when: [clay_index <= shale_cutoff], then: {radioactivity: middling}, <<: *radioactivity}
  - {id: signs.high_gamma, when: [clay_index > shale_cutoff], then: {radioactivity: high}, <<: *radioactivity}
  - id: signs.low_gamma.by_api
    when: [gamma_unit == api, gamma_level <= quiet_rock_api]
    priority: 3
    then: {radioactivity: low}
    because: {en: "At {gamma_level} API the rock is quiet, however quiet the well's other rocks are.", ru: "При {gamma_level} API порода малорадиоактивна, какими бы чистыми ни были остальные."}
    source: golovatskaya1984 §5.3.1
    basis: extension
  - id: signs.middling_gamma.by_api
    when: [gamma_unit == api, gamma_level > pure_carbonate_api, clay_index <= shale_cutoff]
    priority: 2
    then: {radioactivity: middling}
    because: {en: "At {gamma_level} API the rock is more active than a pure carbonate.", ru: "При {gamma_level} API порода активнее чистого карбоната."}
    source: golovatskaya1984 §5.3.1
    basis: extension

  - id: rock.salt
    when: [bulk_density < salt_density_limit, neutron_unshifted < dry_neutron, slowness < salt_slowness_limit, radioactivity is not high]
    priority: 9
    then: {own_rock: salt}
    voice: lead
    because: &salt
      en: "The rock is light ({bulk_density}) yet holds no hydrogen ({neutron_unshifted})[, and at {slowness} it is too fast for a gas sand]. Only salt does that."
      ru: "Порода лёгкая ({bulk_density}), но водорода в ней нет ({neutron_unshifted})[, а Δt {slowness} мало для газоносного песчаника]. Такова только соль."
    source: golovatskaya1984 Table 2.1, Table 4.1
    basis: extension
  - id: rock.salt.no_sonic
    when: [slowness is unknown, bulk_density < salt_density_limit, neutron_unshifted < dry_neutron, radioactivity == low]
    priority: 9
    then: {own_rock: salt}
    voice: lead
    because: *salt
    source: golovatskaya1984 Table 2.1
    basis: extension
  - id: rock.salt.no_density
    when: [bulk_density is unknown, neutron_unshifted < dry_neutron, slowness > fast_salt_slowness, slowness < salt_slowness_limit, radioactivity == low]
    priority: 9
    then: {own_rock: salt}
    voice: lead
    because:
      en: A rock with no hydrogen ({neutron_unshifted}) has no pores to slow the sonic to {slowness}. That is the slowness of salt.
      ru: В породе без водорода ({neutron_unshifted}) нет пор, которые увеличили бы Δt до {slowness}. Таково интервальное время соли.
    source: golovatskaya1984 Table 4.1
    basis: extension
  - id: rock.anhydrite
    when: [bulk_density > beyond_dolomite_density, neutron_unshifted < dry_neutron]
    priority: 9
    then: {own_rock: anhydrite}
    voice: lead
    because:
      en: At {bulk_density} the rock is heavier than dolomite, and it holds no hydrogen, so it is anhydrite ({anhydrite_density}).
      ru: При плотности {bulk_density} порода тяжелее доломита и не содержит водорода, значит, это ангидрит ({anhydrite_density}).
    source: golovatskaya1984 Table 2.1, §3.4.5
    basis: extension
  - id: rock.anhydrite.by_sonic
    when: [bulk_density > anhydrite_density_limit, slowness > anhydrite_slowness_limit, neutron_unshifted < dry_neutron]
    priority: 8
    then: {own_rock: anhydrite}
    voice: lead
    because:
      en: The rock is heavy ({bulk_density}) and holds no hydrogen. A tight dolomite would be faster than {slowness}; anhydrite has {anhydrite_slowness}.
      ru: Порода тяжёлая ({bulk_density}) и не содержит водорода. У плотного доломита Δt было бы меньше {slowness}, а у ангидрита оно равно {anhydrite_slowness}.
    source: golovatskaya1984 Table П.8, §3.4.5
    basis: extension
  - id: rock.gypsum
    when: [neutron_unshifted > wet_neutron, hardness == hard, bulk_density > gypsum_density_limit, radioactivity is not high]
    priority: 7
    then: {own_rock: gypsum}
    voice: lead
    because: &gypsum
      en: The neutron reads {neutron_unshifted}, yet at {bulk_density}[ and {slowness}] the rock has no room for that much free water. It is bound, as in gypsum.
      ru: По НК {neutron_unshifted}, но при плотности {bulk_density}[ и Δt {slowness}] столько свободной воды в породе быть не может. Она связана, как в гипсе.
    source: golovatskaya1984 §3.4.5, Table П.8
    basis: extension
  - id: rock.gypsum.no_sonic
    when: [neutron_unshifted > wet_neutron, slowness is unknown, bulk_density > gypsum_density_limit, radioactivity == low]
    priority: 7
    then: {own_rock: gypsum}
    voice: lead
    because: *gypsum
    source: golovatskaya1984 §3.4.5, Table П.8
    basis: extension
  - id: rock.coal
    when: [bulk_density < coal_density_limit, neutron_unshifted > wet_neutron, hardness is not hard, radioactivity is not high]
    priority: 6
    then: {own_rock: coal}
    voice: lead
    because:
      en: The rock is far lighter ({bulk_density}) than any mineral one and rich in hydrogen ({neutron_unshifted}), as coal is.
      ru: Порода намного легче минеральных ({bulk_density}) и богата водородом ({neutron_unshifted}), как уголь.
    source: golovatskaya1984 §2.4.2(2), §3.4.3
    basis: extension

  - id: rock.shale
    when: [shale_index > shale_cutoff, hardness is not hard, radioactivity != low]
    priority: 5
    then: {own_rock: shale}
    voice: lead
    because:
      en: The clay index is {clay_index}, and the neutron reads {separation} above density. Together they put the bed over halfway to shale.
      ru: Разностный параметр равен {clay_index}, а пористость по НК на {separation} выше, чем по ГГКП. Вместе это ближе к глине, чем к чистой породе.
    source: golovatskaya1984 §3.4.2, §5.3.1
    basis: extension
  - id: rock.shale.soft
    when: [separation > shale_separation, hardness == soft]
    priority: 4
    then: {own_rock: shale}
    voice: lead
    because:
      en: The neutron reads {separation} above density in a rock too soft for dolomite. That much bound water means shale, whatever gamma says.
      ru: Пористость по НК на {separation} выше, чем по ГГКП, а для доломита порода слишком мягкая. Столько связанной воды бывает только в глине, что бы ни показывал ГК.
    source: golovatskaya1984 §3.4.2
    basis: extension
  - id: rock.shale.by_separation
    when: [separation > pure_shale_separation, hardness is not hard, radioactivity is not low]
    priority: 3
    then: {own_rock: shale}
    voice: lead
    because:
      en: The neutron reads {separation} above density, which is more than any dolomite gives. That much bound water means shale.
      ru: Пористость по НК на {separation} выше, чем по ГГКП; доломит столько не даёт. Столько связанной воды бывает только в глине.
    source: golovatskaya1984 §3.4.2
    basis: extension
  - id: rock.shale.by_neutron
    when: [neutron_unshifted > wettest_sand_neutron, hardness is not hard]
    priority: 3
    then: {own_rock: shale}
    voice: lead
    because:
      en: The neutron reads {neutron_unshifted}, more than the pores of any sand could hold. The rest is bound in clay.
      ru: По НК {neutron_unshifted} — больше, чем вмещают поры любого песка. Остальная вода связана в глинах.
    source: golovatskaya1984 §3.4.2
    basis: extension
  - id: rock.shale.by_gamma
    when: [separation is unknown, radioactivity == high, hardness is not hard]
    priority: 3
    then: {own_rock: shale}
    voice: lead
    because:
      en: At an index of {clay_index} the bed is nearer to shale than to clean rock. Density with neutron is not there to check it.
      ru: При разностном параметре {clay_index} пласт ближе к глине, чем к чистой породе. Проверить это по ГГКП–НК нельзя.
    source: golovatskaya1984 §5.3.1
    basis: extension

  - id: rock.sand
    when: [separation < quartz_separation, density_as_limestone > open_sand_porosity, hardness is not hard]
    priority: 2
    then: {own_rock: sand}
    because:
      en: The neutron reads below density ({separation}) in a porous rock, as it does in quartz.
      ru: В пористой породе пористость по НК ниже, чем по ГГКП ({separation}), как в кварце.
    source: golovatskaya1984 §3.4.4, §6.2.3
    basis: extension
  - id: rock.carbonate
    when: [hardness == hard, radioactivity == low, separation > quartz_separation]
    priority: 1
    then: {own_rock: carbonate}
    because:
      en: The rock is hard and quiet on gamma, and lacks quartz's crossover, so it is carbonate.
      ru: Порода жёсткая, малорадиоактивная и не даёт свойственного кварцу обратного расхождения, значит, это карбонат.
    source: golovatskaya1984 §5.3.1, §6.1
    basis: extension

  - id: signs.salt
    when: [own_rock == salt]
    priority: 1
    then: {is_salt: 1}
    <<: &salt_count
      because: {en: Salt beds are counted for the sake of their neighbours., ru: Пласты соли отмечаются для учёта в соседних пластах.}
      source: paletka
      basis: extension
  - {id: signs.no_salt, then: {is_salt: 0}, <<: *salt_count}
  - id: signs.shale_pe
    when: [pe is known, own_rock == shale]
    then: {shale_pe: pe}
    <<: &barite
      because: {en: "Shale has a PE near 3. Where it reads as high as calcite, the mud holds barite.", ru: "У глин Pe около 3. Если он достигает значений кальцита, в растворе есть барит."}
      source: paletka
      basis: extension
  - {id: signs.high_shale_pe, when: [pe is known], then: {high_shale_pe: "well_percentile(shale_pe, shale_percentile)"}, <<: *barite}
  - {id: signs.barite, when: [high_shale_pe > calcite_pe_limit], then: {barite_mud: yes}, <<: *barite}

  - id: vote.calcite.by_pe
    when: [pe > calcite_pe_limit, barite_mud is not yes, own_rock is not shale]
    priority: 4
    then: {carbonate_vote: 1}
    because: {en: "A PE of {pe} is calcite's.", ru: "Pe = {pe} отвечает кальциту."}
    source: paletka
    basis: extension
  - id: vote.quartz
    when: [separation < quartz_separation, "own_rock is not [salt, anhydrite]"]
    priority: 3
    then: {carbonate_vote: 0}
    <<: &clastic_vote
      because: {en: The bed looks like sand or silt., ru: Пласт похож на песчаник или алевролит.}
      source: paletka
      basis: extension
  - {id: vote.quartz.by_pe, when: [pe < quartz_pe_limit, hardness is not hard, own_rock is unknown], priority: 3, then: {carbonate_vote: 0}, <<: *clastic_vote}
  - {id: vote.active_and_slow, when: [radioactivity != low, hardness != hard, own_rock is not shale], then: {carbonate_vote: 0}, <<: *clastic_vote}
  - {id: vote.active_and_light, when: [radioactivity != low, hardness is unknown, density_as_limestone > open_sand_porosity, own_rock is not shale], then: {carbonate_vote: 0}, <<: *clastic_vote}
  - {id: vote.soft_for_carbonate, when: [separation is unknown, slowness > salt_slowness_limit, own_rock is unknown], priority: 3, then: {carbonate_vote: 0}, <<: *clastic_vote}
  - id: vote.quiet
    when: [radioactivity == low, separation is known, "own_rock is not [coal, shale]"]
    priority: 2
    then: {carbonate_vote: 1}
    <<: &carbonate_vote
      because: {en: The bed looks like carbonate., ru: Пласт похож на карбонат.}
      source: paletka
      basis: extension
  - {id: vote.fast_for_its_pores, when: [sonic_lag < vuggy_lag, separation > quartz_separation, radioactivity is not high], priority: 1, then: {carbonate_vote: 1}, <<: *carbonate_vote}
  - {id: vote.hard, when: [hardness == hard, radioactivity is not high], priority: 1, then: {carbonate_vote: 1}, <<: *carbonate_vote}
  - {id: vote.heavy, when: [bulk_density > quartz_sand_density, hardness is unknown, radioactivity is not high], priority: 1, then: {carbonate_vote: 1}, <<: *carbonate_vote}
