# What the trainer teaches. A lesson named for a chart lights it up; one named for an admixture draws its arrows.
exercises:
  # The exercises are on the manual's procedure, so the solution is held to it.
  well: {porosity_from: manual}
  shown: [bulk_density, neutron_porosity, slowness, gamma_index]
  aside: gamma_class
  taught: {reading: manual_reading, lithology: manual_lithology}
  readings:
    clean:
      sign: {en: "In clean rock the three charts agree to within one grade.", ru: "В чистой породе три палетки расходятся не больше чем на градацию."}
      rock: {en: "{shown}.", ru: "{shown}."}
    vuggy:
      sign: {en: "Vugs move chart 2 towards dolomite and chart 3 towards limestone, and leave gamma low.", ru: "Каверны смещают палетку 2 к доломиту, а палетку 3 — к известняку; ГК при этом низкий."}
    clayey:
      rock_from: clay_host
      sign: {en: "Clay raises gamma, and pulls the charts apart towards dolomite.", ru: "Глина повышает ГК и по-разному смещает палетки к доломиту."}
    gypsiferous:
      rock_from: clay_host
      sign: {en: "Gypsum moves charts 1 and 2 towards dolomite and chart 3 away from it, and leaves gamma low.", ru: "Гипс смещает палетки 1 и 2 к доломиту, а палетку 3 — от него; ГК при этом низкий."}
    anhydritic:
      rock_from: clay_host
      sign: {en: "Anhydrite moves chart 3 far towards dolomite, and leaves chart 2 and gamma alone.", ru: "Ангидрит сильно смещает палетку 3 к доломиту, не меняя ни палетку 2, ни ГК."}
    sand:
      sign: {en: "Sandstone takes the charts past the limestone edge.", ru: "Песчаник уводит точки за край известняков."}
      rock: {en: "{shown}. The neutron reads too little for any carbonate.", ru: "{shown}. Для любого карбоната Кп по НК слишком мала."}
  rocks:
    limestone:
    calcareous_dolomite:
    dolomite:
    carbonate: {en: a carbonate that the charts cannot name, ru: "карбонат, не определимый по палеткам"}
    sandstone:

lessons:
  - id: chart1
    title: {en: "Chart 1: density and neutron", ru: "Палетка 1: ГГКП–НК"}
    text:
      en: >-
        One log cannot tell a porous dolomite from a tight limestone, but two can. Porosity lowers density and raises the
        neutron, so it moves a point along the bands. Dolomite is heavier than calcite and reads higher on the neutron, so it
        moves a point across them. Neither log cares about the shape of the pores, which makes Kp1 the total porosity.
      ru: >-
        По одному методу пористый доломит не отличить от плотного известняка, а по двум можно. Пористость снижает плотность и
        повышает показания НК, то есть двигает точку вдоль полос. Доломит тяжелее кальцита и даёт большую нейтронную
        пористость, поэтому двигает её поперёк. Форма пор обоим методам безразлична, и Кп1 — это общая пористость.
  - id: chart2
    title: {en: "Chart 2: neutron and sonic", ru: "Палетка 2: НК–АК"}
    text:
      en: >-
        Dolomite is faster than calcite, so here its band lies below limestone's. That swaps two words: past the dolomite
        edge is "below the grid" on this chart and "above" on the other two. The sonic feels only the pores between grains,
        so this chart is the first to complain of vugs.
      ru: >-
        В доломите волна идёт быстрее, чем в кальците, поэтому здесь его полоса лежит ниже известняка. Из-за этого меняются
        местами два слова: за краем доломитов на этой палетке «ниже сетки», а на двух других — «выше». АК чувствует только
        межзерновые поры, и каверны первыми заметны именно здесь.
  - id: chart3
    title: {en: "Chart 3: density and sonic", ru: "Палетка 3: ГГКП–АК"}
    text:
      en: >-
        This pair leaves out the neutron, so the water bound in clay or gypsum hardly moves it. Its bands are narrow, and a
        small error shifts a point by a grade. When all three charts name the same rock, the layer is clean and its porosity
        is their mean. When they differ, the pattern of the difference is the clue, and the twelve groups list those patterns.
      ru: >-
        В этой паре нет НК, поэтому связанная вода глин и гипса почти не смещает точку. Полосы здесь узкие, и небольшая
        погрешность сдвигает точку на градацию. Если все три палетки дают одну породу, пласт чистый, а Кп равна среднему. Если
        они расходятся, подсказкой служит сам характер расхождения; эти сочетания и перечислены в двенадцати группах.
  - id: clay
    title: {en: Clay, ru: Глина}
    text:
      en: >-
        Clay weighs about what the carbonate does, but it holds water in its lattice, which the neutron counts as porosity.
        A clayey limestone therefore passes for dolomite on the two neutron charts and stays limestone on the third. Illite is
        heavier and slower than kaolinite, and moves chart 3 too. Raised gamma is what gives clay away.
      ru: >-
        По плотности глина близка к карбонату, но в её решётке есть вода, которую НК принимает за пористость. Поэтому глинистый
        известняк на двух палетках с НК выдаёт себя за доломит, а на третьей остаётся известняком. Гидрослюда тяжелее и
        медленнее каолинита и смещает также палетку 3. Глину выдаёт повышенный ГК.
  - id: gypsum
    title: {en: Gypsum, ru: Гипс}
    text:
      en: >-
        Gypsum is light and half water, so density and neutron both see porosity that is not there, while the sonic hardly
        changes. Vugs do just the same, and no log here tells the two apart. Gamma stays low, which rules out clay. Unless
        you know whether the section has gypsum, keep both readings.
      ru: >-
        Гипс лёгок и наполовину состоит из воды, поэтому ГГКП и НК видят несуществующую пористость, а АК почти не меняется.
        Точно так же действуют каверны, и ни один из методов их не различает. ГК остаётся низким, что исключает глину. Если
        неизвестно, есть ли в разрезе гипс, сохраняйте оба варианта.
  - id: anhydrite
    title: {en: Anhydrite, ru: Ангидрит}
    text:
      en: >-
        Anhydrite adds weight and nothing else: no hydrogen, and no speed. The two density charts drift towards dolomite,
        chart 3 much the faster, while neutron with sonic stays where it was. Kp3 ends up above Kp1.
      ru: >-
        Ангидрит добавляет только плотность: ни водорода, ни скорости. Обе палетки с ГГКП смещаются к доломиту, причём третья
        гораздо быстрее, а точка НК–АК остаётся на месте. В итоге Кп3 оказывается больше Кп1.
  - id: vugs
    title: {en: Vugs, ru: Каверны}
    text:
      en: >-
        Sound takes the fastest path, which goes round a vug. Turn pores into vugs and chart 1 does not move at all, while
        the sonic speeds up: chart 2 slides towards dolomite and chart 3 past limestone. Kp1 is still the total porosity, and
        what the sonic misses of it is the vug porosity.
      ru: >-
        Волна идёт по самому быстрому пути и огибает каверну. Если заменить поры кавернами, точка на палетке 1 не сдвинется,
        а Δt уменьшится: палетка 2 уйдёт к доломиту, палетка 3 — за известняк. Кп1 по-прежнему общая пористость, а её часть,
        невидимая для АК, — каверновая пористость Кпк.
  - id: gas
    title: {en: Gas, ru: Газ}
    text:
      en: >-
        Gas is light and poor in hydrogen, so density sees more porosity and the neutron less. The point crosses chart 1
        towards limestone and beyond: a gas-bearing dolomite can pass for wet limestone, and a gas-bearing limestone for
        sandstone. That is why gas can be read in a carbonate only when its rock is already known.
      ru: >-
        Газ лёгок и беден водородом, поэтому пористость по ГГКП завышена, а по НК занижена. Точка пересекает палетку 1 в
        сторону известняка и дальше: газоносный доломит может сойти за водоносный известняк, а газоносный известняк — за
        песчаник. Поэтому газ в карбонате оценивают, только когда литология уже известна.

phrases:
  title: {en: Paletka trainer, ru: Тренажёр «Палетки»}
  tagline: {en: "Learn to read rocks from logs and from the carbonate charts", ru: Учимся определять породы по каротажу и палеткам}
  lessons: {en: Chart lessons, ru: Уроки по палеткам}
  groups: {en: The twelve groups, ru: Двенадцать групп}
  practice: {en: Chart practice, ru: Задачи по палеткам}
  previous: {en: Previous, ru: Назад}
  next: {en: Next, ru: Далее}
  next_layer: {en: Next layer, ru: Следующий пласт}
  start: {en: Start practising, ru: Перейти к практике}
  arrows: {en: "Each arrow starts at a clean rock of 15% porosity.", ru: "Каждая стрелка начинается в чистой породе с Кп = 15 %."}
  kaolinite: {en: 20% kaolinite, ru: 20 % каолинита}
  illite: {en: 20% illite, ru: 20 % гидрослюды}
  gypsum: {en: 20% gypsum, ru: 20 % гипса}
  anhydrite: {en: 30% anhydrite, ru: 30 % ангидрита}
  vugs: {en: 6% of the rock in vugs, ru: 6 % объёма породы в кавернах}
  gas: {en: gas in 40% of the pores, ru: газ в 40 % пор}
  groups_intro:
    en: "A signature is the point's place on charts 1, 2 and 3: L limestone, C calcareous dolomite, D dolomite, + past the dolomite edge, − past the limestone edge. Bold signatures are in the manual's own example; the rest are reconstructed."
    ru: "Сочетание — это положение точки на палетках 1, 2 и 3: L известняк, C известковистый доломит, D доломит, + за краем доломитов, − за краем известняков. Жирным даны сочетания из примера наставления, остальные восстановлены."
  group: {en: Group, ru: Группа}
  signatures: {en: Signatures, ru: Сочетания}
  meaning: {en: What it says, ru: Что это значит}
  no_group: {en: none, ru: вне групп}
  show_groups: {en: Look up the groups, ru: Подсмотреть группы}
  ask_chart: {en: "Where does the point fall on chart {number}?", ru: "Куда попадает точка на палетке {number}?"}
  ask_group: {en: "The signature is {signature}. Which group is that?", ru: "Сочетание — {signature}. Какая это группа?"}
  ask_reading: {en: "What explains it best?", ru: "Чем это лучше всего объяснить?"}
  ask_rock: {en: "And the rock?", ru: "А какая порода?"}
  right: {en: Right., ru: Верно.}
  also_right: {en: "Also right: the logs cannot choose between this and {answer}.", ru: "Тоже верно: по каротажу не выбрать между этим вариантом и вариантом «{answer}»."}
  wrong: {en: "Not “{answer}”.", ru: "Нет, не «{answer}»."}
  after_slip: {en: (after a slip), ru: (не с первой попытки)}
  in_band: {en: "The point lies inside the band of {call}.", ru: "Точка лежит внутри полосы «{call}»."}
  off_grid: {en: "The point lies {side}, which on this chart is {call}.", ru: "Точка лежит {side}, а на этой палетке это {call}."}
  all_show: {en: "all three charts show {0}", ru: "на всех трёх палетках {0}"}
  within: {en: "in {0}", ru: "в полосе «{0}»"}
  each_shows: {en: "the three points lie {0}, {1} and {2}", ru: "три точки лежат {0}, {1} и {2}"}
  other_group: {en: "Group {group} is {signatures}. Here {shown}, which is {signature}.", ru: "Группа {group} — это {signatures}. Здесь {shown}, то есть {signature}."}
  has_group: {en: "One of the twelve groups does list {signature}.", ru: "Сочетание {signature} входит в одну из двенадцати групп."}
  here: {en: "Here {shown}{aside}.", ru: "Здесь {shown}{aside}."}
  aside: {en: "; gamma is {value}", ru: "; ГК {value}"}
  fits_worse: {en: "A little of that may be here, but {answer} fits better.", ru: "Отчасти это возможно и здесь, но лучше подходит {answer}."}
  verdict: {en: Verdict, ru: Заключение}
  rival: {en: "The rival reading is {rival}.", ru: "Конкурирующий вариант — {rival}."}
  score: {en: "Your score by group: layers with no slip, of those tried", ru: "Счёт по группам: пласты без ошибок из всех пройденных"}
  weak: {en: "Groups where you slip come back more often.", ru: "Группы, где вы ошибаетесь, повторяются чаще."}
  reset: {en: Reset the score, ru: Сбросить счёт}
  keys: {en: "Keys: Tab and Enter, or an answer's number.", ru: "Клавиши: Tab и Enter или номер ответа."}
  published: {en: "Layer {layer} of the manual's Table 6.1.", ru: "Пласт {layer} из табл. 6.1 наставления."}
  modelled: {en: "A modelled rock: {rock}.", ru: "Модельная порода: {rock}."}
  rock_porosity: {en: porosity, ru: пористость}
  rock_dolomite_share: {en: dolomite in the carbonate, ru: доломит в карбонатной части}
  rock_vugs: {en: vugs, ru: каверны}
  rock_kaolinite: {en: kaolinite, ru: каолинит}
  rock_illite: {en: illite, ru: гидрослюда}
  rock_gypsum: {en: gypsum, ru: гипс}
  rock_anhydrite: {en: anhydrite, ru: ангидрит}
  rock_quartz: {en: quartz, ru: кварц}
  needs_script: {en: The trainer needs JavaScript., ru: Тренажёру нужен JavaScript.}
  credit:
    en: "The criteria follow Golovatskaya et al. (1984), §6.2 and П.4.3. The charts are reconstructed from that manual's figures."
    ru: "Критерии даны по работе Головацкой и др. (1984), п. 6.2 и П.4.3. Палетки восстановлены по приведённым в ней числам."
