# The verdict is the chosen reading's facts. Each method's own file ranks its readings.
stage: verdict

facts:
  read_porosity: {en: porosity of the chosen reading, ru: пористость по принятому варианту, unit: "%"}
  rival_standing: {en: standing of the rival, ru: правдоподобие конкурирующего варианта, like: standing}
  alternative_lithology: {en: rival's lithology, ru: литология по конкурирующему варианту, like: lithology, output: always}
  alternative_admixture: {en: rival's admixture, ru: примесь по конкурирующему варианту, like: admixture, output: always}
  alternative_pore_type: {en: rival's pore type, ru: тип пустот по конкурирующему варианту, like: pore_type, output: always}
  alternative_porosity: {en: rival's porosity, ru: Кп по конкурирующему варианту, unit: "%", output: always}

readings:
  unread:
    en: no verdict
    ru: нет заключения
    summary:
      en: the logs at hand are too few for a verdict
      ru: имеющихся методов недостаточно для заключения

rules:
  - id: verdict.unread
    priority: -100
    then:
      reading: unread
      unread.lithology: undetermined
    because:
      en: No method applies to the logs that this row has. With no method there is no name for the rock.
      ru: Ни одна методика не применима к имеющимся здесь данным. Без методики породу назвать нельзя.
    source: paletka
    basis: extension
  - id: verdict.adopt
    then:
      lithology: lithology of reading
      admixture: admixture of reading
      admixture_volume: admixture_volume of reading
      pore_type: pore_type of reading
      read_porosity: porosity of reading
      method_error: method_error of reading
      vug_porosity: vug_porosity of reading
      clay: clay of reading
    because:
      en: "The verdict is the most likely reading: {reading}."
      ru: "Заключение даётся по наиболее вероятному варианту: {reading}."
    source: golovatskaya1984 §6.2.1(5)
    basis: published
  - id: verdict.porosity
    when: [read_porosity is known]
    then: {porosity: "max(read_porosity, 0)"}
    because:
      en: "The porosity is that of the chosen reading."
      ru: "Пористость берётся по выбранному варианту."
    source: golovatskaya1984 §6.2.1(5)
    basis: published
  - id: verdict.keep_rival
    when: [rival is known]
    then:
      rival_standing: standing of rival
      alternative_lithology: lithology of rival
      alternative_admixture: admixture of rival
      alternative_pore_type: pore_type of rival
      alternative_porosity: porosity of rival
    because:
      en: The next best reading is kept with its own numbers, which bound the answer.
      ru: "Следующий по вероятности вариант сохраняется со своими значениями: они задают границы оценки."
    source: golovatskaya1984 §6.2.3, §6.7(1)
    basis: published

  - id: status.firm
    then: {status: firm}
    because: {en: One reading stands clear and no limit undoes it., ru: "Один вариант явно вероятнее, и ограничения его не отменяют."}
    source: paletka
    basis: extension
  - id: status.two_readings
    when: [rival_standing == likely]
    priority: 10
    then: {status: ambiguous}
    because: {en: Two readings fit the logs equally well., ru: Каротажу одинаково хорошо отвечают два варианта.}
    source: golovatskaya1984 §6.2.2, §6.2.3
    basis: published
  - id: status.no_data
    when: [reading == unread]
    priority: 100
    then: {status: no_data}
    because: {en: The logs that a verdict needs are missing., ru: Нужных для заключения данных нет.}
    source: paletka
    basis: extension
