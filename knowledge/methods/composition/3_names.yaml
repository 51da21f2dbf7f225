# The rock is named from its volumes and weights, so that the name and the numbers cannot part.
stage: verdict
when: ["section in [auto, carbonate, clastic]"]

facts:
  solved_lithology: {en: name of the solved rock, ru: название породы по решению, like: lithology}
  solved_admixture: {en: admixture of the solved rock, ru: примесь в решении, like: admixture}
  solved_calcite: {en: solved calcite, ru: кальцит по решению, unit: "%"}
  solved_dolomite: {en: solved dolomite, ru: доломит по решению, unit: "%"}
  solved_quartz: {en: solved quartz, ru: кварц по решению, unit: "%"}
  solved_anhydrite: {en: solved anhydrite, ru: ангидрит по решению, unit: "%"}
  solved_gypsum: {en: solved gypsum, ru: гипс по решению, unit: "%"}
  solved_halite: {en: solved halite, ru: галит по решению, unit: "%"}
  solved_vugs: {en: solved vugs, ru: каверновая пористость по решению, unit: "%"}
  sure_vugs: {en: vugs beyond the error, ru: каверновая пористость сверх погрешности, unit: "%"}
  intergranular_porosity: {en: intergranular porosity, ru: межзерновая пористость, unit: "%"}
  solved_pores: {en: type of the solved pores, ru: тип пустот по решению, like: pore_type}
  dolomite_share: {en: dolomite share of the carbonate, ru: доля доломита в карбонате, decimals: 2}
  dolomite_share_error: {en: error of the dolomite share, ru: погрешность доли доломита, decimals: 2}
  grade_nearness:
    en: nearness of that share to the middle of each grade
    ru: близость этой доли к середине каждой градации
    <<: &grades
      decimals: 2
      vector: true
      entries:
        limestone: {en: limestone, ru: известняк}
        calcareous_dolomite: {en: calcareous dolomite, ru: известковистый доломит}
        dolomite: {en: dolomite, ru: доломит}
  rival_nearness: {en: the same for the rival, ru: то же для конкурирующего варианта, <<: *grades}
  admixtures:
    en: volume of each admixture
    ru: объём каждой примеси
    unit: "%"
    decimals: 0
    vector: true
    entries: &admixtures
      clay: {en: clay, ru: глины}
      gypsum: {en: gypsum, ru: гипс}
      anhydrite: {en: anhydrite, ru: ангидрит}
      silica: {en: silica, ru: кремнезём}
      salt: {en: salt, ru: соль}
  admixture_marks: {en: each over the least that is named, ru: отношение каждой к наименьшему называемому объёму, vector: true, entries: *admixtures}
  admixture_mark: {en: largest admixture over the least that is named, ru: отношение главной примеси к наименьшей называемой}
  solved_admixture_volume: {en: volume of that admixture, ru: объём этой примеси, unit: "%", decimals: 0}
  silt_weight: {en: weight of siltstone among the shales, ru: вес алевролита среди глинистых пород, unit: "%", decimals: 0}
  sonic_shortfall: {en: porosity that the sonic misses, ru: "пористость, не замечаемая АК", unit: p.u.}
  shortfall_spread: {en: its spread, ru: её разброс, unit: p.u.}
  expected_vugs: {en: vugs to be expected, ru: ожидаемая кавернозность, unit: "%"}
  named_admixture: {en: admixture that is named, ru: названная примесь, unit: "%", decimals: 0, vector: true, entries: *admixtures}

limits:
  shale: {en: the porosity of shale is bound water, ru: пористость глин — это связанная вода}
  coal: {en: no log gives porosity in coal, ru: пористость угля по каротажу не определяется}

constants:
  least_admixture:
    value: 10
    unit: "%"
    en: least admixture that is named
    ru: наименьшая называемая примесь
    source: golovatskaya1984 §6.2.2, П.4.3(1)
    basis: reconstructed
    how: {en: So much clay or gypsum moves the charts by a grade., ru: Столько глин или гипса смещает точки на одну градацию.}
  least_silica:
    value: 18
    unit: "%"
    en: least silica that is named
    ru: наименьшая называемая примесь кремнезёма
    source: paletka
    basis: extension
    how: {en: "A fifth of the matrix, which lowers dolomite's PE by about the error of that log.", ru: "Пятая часть скелета: она снижает Pe доломита примерно на погрешность метода."}
  limestone_middle: {value: 0.1667, en: middle of limestone's band, ru: середина полосы известняка, <<: &bands {source: golovatskaya1984 §6.1, basis: published}}
  dolomite_middle: {value: 0.8333, en: middle of dolomite's band, ru: середина полосы доломита, <<: *bands}
  most_weight: {value: 50, unit: "%", en: half the weight, ru: половина веса, <<: &ours {source: paletka, basis: extension}}
  open_grade: {value: 0.55, en: error of the dolomite share at which the grade is open, ru: "погрешность доли доломита, при которой градация не определена", <<: *ours}
  coal_density: {value: 1.3, unit: g/cm³, en: density of brown coal, ru: плотность бурого угля, source: golovatskaya1984 §2.4.2(2), basis: published}

rules:
  - id: name.rock
    when: [volumes is known]
    then:
      solved_lithology: solved_rock
      solved_calcite: calcite of volumes
      solved_dolomite: dolomite of volumes
      solved_quartz: quartz of volumes
      solved_anhydrite: anhydrite of volumes
      solved_gypsum: gypsum of volumes
      solved_halite: halite of volumes
      admixture_marks: as_multiples(admixtures, least_admixture, least_admixture, least_admixture, least_silica, least_admixture)
      admixture_mark: largest_entry(admixture_marks)
    because: {en: The heaviest rock gives the name., ru: Название даёт порода с наибольшим весом.}
    <<: *ours
  - id: name.carbonate
    when: [solved_rock == carbonate]
    priority: 1
    then:
      reading: clean
      dolomite_share: "known_or(known_share, solved_dolomite / max(solved_calcite + solved_dolomite, 1))"
      dolomite_share_error: "dolomite_volume_error / max(solved_calcite + solved_dolomite, 1)"
      grade_nearness: nearness(dolomite_share, limestone_middle, middle_carbonate_share, dolomite_middle)
      solved_lithology: largest of grade_nearness
      stated_share_gap: "abs(clamp(share1, 0, 1) - stated_share)"
      admixtures: side_by_side(solved_clay, solved_gypsum, solved_anhydrite, solved_quartz, solved_halite)
      solved_pores: intergranular
    because:
      en: Under a third of dolomite makes a limestone, and over two thirds a dolomite. Here it is {dolomite_share} of the carbonate.
      ru: При доле доломита менее трети это известняк, более двух третей — доломит. Здесь она равна {dolomite_share}.
    <<: *bands
  - id: name.carbonate.one_log
    when: [solved_rock == carbonate, porosity_logs <= 1, weighed_pe is unknown, known_share is unknown]
    priority: 2
    then: {solved_lithology: carbonate}
    because: {en: One log cannot tell limestone from dolomite., ru: По одному методу известняк от доломита не отличить.}
    source: golovatskaya1984 §2.4.1, §3.6(1)
    basis: published
  - id: name.carbonate.hidden
    when: [solved_rock == carbonate, manual_lithology == carbonate, solved_admixture == clay, stated_share is unknown]
    priority: 2
    then: {solved_lithology: carbonate}
    because: {en: So much clay hides the host rock., ru: Такая глинистость скрывает вмещающую породу.}
    source: golovatskaya1984 §6.2.3
    basis: published
  - id: name.rock_unsure
    when: [volumes is known, rock is unknown, held_rock is unknown]
    priority: 5
    then: {solved_lithology: undetermined}
    because: {en: "One log cannot name the rock, so the porosity is that of the likely ones.", ru: "По одному методу породу не назвать, поэтому пористость дана для вероятных пород."}
    source: golovatskaya1984 §2.4.1
    basis: extension
  - id: limit.open_grade
    stage: limits
    when: [dolomite_share_error > open_grade, porosity_logs > 1, known_share is unknown]
    priority: 9
    then: {limit.matrix_unknown: yes, status: ambiguous}
    because:
      en: Dolomite is {dolomite_share} of the carbonate, give or take {dolomite_share_error}, so it may be limestone or dolomite (lithology states which).
      ru: Доля доломита в карбонате — {dolomite_share} с погрешностью {dolomite_share_error}, поэтому это может быть и известняк, и доломит (задаётся ключом lithology).
    <<: *ours

  - id: name.vugs
    when: [solved_rock == carbonate, weighed_slowness is known, sonic_doubt < telling_doubt, section_has_chalk is not yes, held_rock is unknown]
    <<: &vugs
      then:
        shortfall_spread: sonic_excess of spreads
        expected_vugs: mean_above_zero(sonic_shortfall, shortfall_spread)
        solved_vugs: "min(expected_vugs, solved_porosity)"
        vug_porosity_error: sonic_excess of errors
        intergranular_porosity: "solved_porosity - solved_vugs"
      because: {en: What the sonic misses of the porosity is in vugs. It is a lower bound., ru: "Часть пористости, которую не видит АК, — каверновая. Это нижняя оценка."}
      source: golovatskaya1984 §4.3, §4.5
      basis: published
  - {id: name.vugs.known, when: [solved_rock == carbonate, known_sonic_excess < 0], <<: *vugs}
  - id: name.vuggy
    when: [solved_vugs > porosity_tolerance]
    priority: 2
    then: {reading: vuggy, solved_pores: intergranular_vuggy, sure_vugs: solved_vugs}
    because: {en: "Vugs are sure above {porosity_tolerance}.", ru: "Каверны выделяются уверенно, когда их больше {porosity_tolerance}."}
    source: golovatskaya1984 §6.2.2(5)
    basis: published
  - id: name.mostly_vugs
    when: [sure_vugs > intergranular_porosity]
    priority: 3
    then: {solved_pores: vuggy}
    because: {en: Vugs are the greater part of the pore space., ru: На каверны приходится большая часть пустотного пространства.}
    source: golovatskaya1984 Table 6.1
    basis: reconstructed
    how:
      en: The table calls a layer vuggy with over 70% of its porosity in vugs, and pore-and-vug with under 40%; we part them at half.
      ru: В таблице каверновым назван пласт с долей каверн выше 70 %, порово-каверновым — ниже 40 %; границей принята половина.
  - id: name.chalky
    when: [solved_rock == carbonate, manual_reading == chalky]
    priority: 3
    then: {reading: chalky}
    because: {en: In chalky rock no vug porosity can be read., ru: В мелоподобных породах каверновую пористость оценить нельзя.}
    source: golovatskaya1984 §6.2.2(6)
    basis: published

  - id: name.admixture
    when: [admixture_mark >= 1]
    then: {solved_admixture: largest of admixture_marks}
    because:
      en: "The largest admixture is named, from {least_admixture} of the rock, or {least_silica} for silica."
      ru: "Называется наибольшая примесь, начиная с {least_admixture} объёма породы, а для кремнезёма — с {least_silica}."
    <<: *ours
  - id: name.clayey
    when: [solved_admixture == clay, solved_rock == carbonate]
    priority: 4
    then: {reading: clayey}
    <<: &by_admixture
      because: {en: "The rock's chief admixture is {solved_admixture}.", ru: "Главная примесь в породе — {solved_admixture}."}
      <<: *ours
  - id: name.admixed
    when: [solved_admixture != clay]
    priority: 4
    then: {reading: solved_admixture, named_admixture: only solved_admixture, solved_admixture_volume: "weight_of(admixtures, named_admixture)"}
    <<: *by_admixture

  - id: name.sand
    when: [solved_rock == sandstone]
    priority: 5
    then: {reading: sand, admixtures: "side_by_side(solved_clay, 0, 0, 0, 0)", solved_pores: method}
    because: {en: A sand's pores lie between its grains., ru: Поры песчаника межзерновые.}
    source: golovatskaya1984 §4.1
    basis: published
  - id: name.siltstone
    when: [solved_rock == sandstone, "grain_size in [coarse_siltstone, fine_siltstone]", stated_lithology is not sandstone]
    priority: 3
    then: {solved_lithology: siltstone}
    because: {en: Grains under 0.1 mm make a siltstone., ru: "При зёрнах мельче 0,1 мм это алевролит."}
    source: golovatskaya1984 §6.6.2
    basis: published
  - {id: name.siltstone.stated, when: [solved_rock == sandstone, stated_lithology == siltstone], priority: 3, then: {solved_lithology: siltstone}, because: {en: The well file names the rock., ru: Порода задана в файле скважины.}, <<: *ours}
  - id: name.shale
    when: ["solved_rock in [shale, marl]"]
    priority: 5
    then: {reading: shale_bed, silt_weight: silty of traits}
    because: {en: "Clay bears the rock, and no chart is drawn for that.", ru: "Каркас породы глинистый, и палеток для неё нет."}
    source: golovatskaya1984 §5.3.1
    basis: extension
  - id: name.siltstone.among_shales
    when: [solved_rock == shale, silt_weight > most_weight]
    priority: 3
    then: {solved_lithology: siltstone}
    voice: lead
    because:
      en: Gamma is as high as a shale's, but density and neutron leave room for only {solved_clay} of clay, and the rock is firm. Fine quartz does that.
      ru: ГК высок, как в глинах, но по ГГКП и НК глин лишь {solved_clay}, и порода плотная. Так выглядит тонкозернистый кварц.
    source: golovatskaya1984 §6.6.1
    basis: extension
  - id: name.salt
    when: [solved_rock == salt]
    priority: 6
    then: {reading: evaporite_bed, gas: no, admixtures: "side_by_side(solved_clay, solved_gypsum, solved_anhydrite, 0, 0)"}
    <<: &evaporite
      voice: lead
      because:
        en: Evaporites crystallise without pores, and what the logs show as porosity is the mineral itself.
        ru: Эвапориты кристаллизуются без пор, и кажущуюся пористость даёт сам минерал.
      source: golovatskaya1984 §3.4.5, Table 2.1
      basis: extension
  - id: name.sulfate
    when: ["solved_rock in [anhydrite, gypsum]"]
    priority: 6
    then: {reading: evaporite_bed, gas: no, admixtures: "side_by_side(solved_clay, 0, 0, 0, solved_halite)"}
    <<: *evaporite
  - id: name.silicate
    when: ["solved_rock in [chert, basement]"]
    priority: 5
    then: {reading: silicate_bed}
    because: {en: No chart is drawn for chert or basement., ru: Для кремнистых пород и фундамента палеток нет.}
    <<: *ours
  - id: coal.name
    when: [method == coal, held_rock is unknown]
    priority: 60
    then:
      reading: coal_bed
      coal_bed.standing: likely
      coal_bed.lithology: coal
      coal_bed.clay: "clamp(100 * (bulk_density - coal_density) / (mixed_clay_density - coal_density), 0, 100)"
    voice: lead
    because:
      en: "Coal is light and rich in hydrogen.[ Its ash, with the walls that the tool sees of a thin seam, counts as {coal_bed.clay} of clay.]"
      ru: "Уголь лёгок и богат водородом.[ Его зола вместе с вмещающими породами, которые зонд видит у тонкого пласта, учтена как {coal_bed.clay} глин.]"
    source: golovatskaya1984 §2.4.2(2), §3.4.3
    basis: extension
  - id: name.by_clay_log
    when: [log_clay is known, porosity_logs < 1]
    priority: -10
    then: {reading: by_clay_log, by_clay_log.clay: log_clay, by_clay_log.lithology: undetermined}
    voice: lead
    because:
      en: There is no log for porosity. All that can be told is the clay, about {log_clay} by {clay_log}.
      ru: Методов пористости нет. Оценить можно только глинистость — около {log_clay} по методу {clay_log}.
    source: golovatskaya1984 §5.3
    basis: published
  - id: name.by_clay_log.rock
    when: [reading == by_clay_log, host_kind != unknown]
    priority: 1
    then: {by_clay_log.lithology: host_rock}
    because: {en: "The bed is not shale, so it is taken for the section's {host_rock}.", ru: "Пласт не глинистый, поэтому отнесён к основной породе разреза ({host_rock})."}
    source: golovatskaya1984 §5.3.1
    basis: extension
  - id: name.by_clay_log.shale
    when: [reading == by_clay_log, method == shale]
    priority: 2
    then: {by_clay_log.lithology: rock}
    because: {en: Only clay reads so high., ru: Такие показания дают только глины.}
    source: golovatskaya1984 §5.3.1
    basis: extension
  - id: status.clay_log_only
    stage: limits
    when: [reading == by_clay_log]
    priority: 10
    then: {status: ambiguous}
    <<: &suggests
      because: {en: Gamma or SP alone at most suggests the rock., ru: По одному ГК или ПС породу можно лишь предположить.}
      source: golovatskaya1984 §5.3
      basis: extension
  - {id: status.clay_log_only.no_rock, stage: limits, when: [reading == by_clay_log, lithology == undetermined], priority: 100, then: {status: no_data}, <<: *suggests}

  - id: verdict.solved
    when: ["reading in [clean, vuggy, chalky, clayey, gypsiferous, anhydritic, siliceous, salt_plugged, sand, gassy, shale_bed, evaporite_bed, silicate_bed]"]
    priority: 1
    then:
      lithology: solved_lithology
      admixture: solved_admixture
      admixture_volume: solved_admixture_volume
      pore_type: solved_pores
      read_porosity: solved_porosity
      method_error: "max(solved_error, known_or(known_error, porosity_tolerance))"
      vug_porosity: solved_vugs
      clay: solved_clay
    because:
      en: The verdict gives the rock, its admixture, its pore type and its porosity together. No porosity is taken to be surer than one log's {porosity_tolerance}.
      ru: В заключении вместе даются порода, примесь, тип пустот и пористость. Погрешность пористости принимается не меньше погрешности одного метода, {porosity_tolerance}.
    source: golovatskaya1984 §6.2.1(5), §6.2.2
    basis: published
  - id: limit.shale
    stage: limits
    when: ["lithology in [shale, marl]", porosity is known]
    then: {limit.shale: yes}
    because:
      en: Total porosity counts the water held on clay. In shale or marl that is nearly all of it, so such rock is no reservoir.
      ru: "Общая пористость включает связанную воду глин. В глинах и мергелях это почти вся вода, поэтому коллекторами они не бывают."
    source: golovatskaya1984 §2.2
    basis: extension
  - id: limit.coal
    stage: limits
    when: [method == coal]
    then: {limit.coal: yes}
    because:
      en: Coal looks like water to both density and neutron, so not even their pair gives its porosity. A washout with no caliper to show it would look the same.
      ru: Для ГГКП и НК уголь похож на воду, поэтому даже их комплекс не даёт его пористости. Так же выглядела бы каверна, не отмеченная каверномером.
    source: golovatskaya1984 §3.4.3
    basis: published
