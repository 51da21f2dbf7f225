# The porosity's error: the method's own, and what a rival reading and doubtful corrections add to it.
stage: verdict
when: [read_porosity is known]

facts:
  reading_doubt: {en: porosity error from the rival reading, ru: погрешность Кп из-за конкурирующего варианта, unit: p.u.}

rules:
  - id: error.reading
    when: [rival_standing == likely, rival != other_rock, alternative_porosity is known]
    then: {reading_doubt: "abs(alternative_porosity - porosity)"}
    because: {en: The error reaches to a reading that is as likely., ru: Погрешность охватывает столь же вероятный вариант.}
    source: golovatskaya1984 §6.7(1)
    basis: extension
  - id: error.together
    when: [method_error is known]
    then: {porosity_error: "in_quadrature(method_error, reading_doubt, chlorine_doubt, shift_doubt, table_doubt)"}
    because: {en: Independent errors add as squares., ru: Независимые погрешности складываются квадратично.}
    source: paletka
    basis: extension
