# The 2010 paper's three clay corrections of the time average, side by side.
stage: criteria
when: [host_kind == sand, time_average is known]

facts:
  sonic_gamma_factor: {en: factor g of the gamma correction, ru: коэффициент g поправки по ГК, decimals: 2, setting: sonic.gamma_factor, range: [0, 10]}
  sonic_porosity_sp: {en: sonic porosity corrected by SP, ru: Кп по АК с поправкой по ПС, unit: "%", output: if_known, las: PHIS_SP}
  sonic_porosity_scaled_gamma: {en: sonic porosity corrected by gamma with a factor, ru: Кп по АК с поправкой по ГК с коэффициентом, unit: "%", output: if_known, las: PHIS_GRG}
  sonic_porosity_gamma: {en: sonic porosity corrected by gamma, ru: Кп по АК с поправкой по ГК, unit: "%", output: if_known, las: PHIS_GR}
  sonic_porosity_spread: {en: spread of the sonic's clay corrections, ru: разброс Кп по АК между способами учёта глин, unit: p.u., output: if_known, las: PHIS_SPR}

rules:
  - id: sonic_paper.sp
    when: [sp_index is known]
    then: {sonic_porosity_sp: "time_average / (1 + clamp(sp_shale_index, 0, 1))"}
    because:
      en: Dividing the time average by 2 − α takes out the clay that damps the SP, and leaves {sonic_porosity_sp}.
      ru: Деление пористости по среднему времени на 2 − αПС исключает влияние глин и даёт {sonic_porosity_sp}.
    source: sonic2010 eq. 1
    basis: reconstructed
    how: &lost
      en: Our copy lost the equation; it follows from the paper's prose and its eq. 6.
      ru: В нашей копии формула утрачена; она восстановлена по тексту статьи и формуле 6.
  - id: sonic_paper.scaled_gamma
    when: [sonic_gamma_factor is known, gamma_index is known]
    then: {sonic_porosity_scaled_gamma: "time_average / (1 + sonic_gamma_factor * clamp(gamma_index, 0, 1))"}
    because:
      en: Dividing the time average by 1 + gΔJ works in casing too, and leaves {sonic_porosity_scaled_gamma}.
      ru: Деление пористости по среднему времени на 1 + gΔJγ применимо и в обсаженной скважине; оно даёт {sonic_porosity_scaled_gamma}.
    source: sonic2010 eq. 2
    basis: reconstructed
    how: *lost
  - id: sonic_paper.gamma
    when: [gamma_index is known]
    then: {sonic_porosity_gamma: "time_average / (1 + clamp(gamma_index, 0, 1))"}
    because:
      en: As α and ΔJ add up to about 1, dividing by 1 + ΔJ does what the SP would, and leaves {sonic_porosity_gamma}.
      ru: Так как αПС + ΔJγ ≈ 1, деление на 1 + ΔJγ заменяет поправку по ПС и даёт {sonic_porosity_gamma}.
    source: sonic2010 eq. 7
    basis: reconstructed
    how: *lost
  - id: sonic_paper.side_by_side
    when: [bulk_density is unknown, log_clay > 0]
    then: {sonic_porosity_spread: "spread(sonic_porosity_sp, sonic_porosity_scaled_gamma, sonic_porosity_gamma)"}
    voice: lead
    because:
      en: >-
        For comparison, the sonic gives {time_average} before any clay correction[; by the SP (2 − α) it is
        {sonic_porosity_sp}][; by scaled gamma (1 + gΔJ) it is {sonic_porosity_scaled_gamma}][;
        by gamma (1 + ΔJ) it is {sonic_porosity_gamma}].
      ru: >-
        Для сравнения — оперативные поправки за глинистость: без поправки {time_average}[; по ПС (2 − αПС) —
        {sonic_porosity_sp}][; по ГК с коэффициентом (1 + gΔJγ) — {sonic_porosity_scaled_gamma}][; по ГК (1 + ΔJγ) — {sonic_porosity_gamma}].
    source: sonic2010 eq. 1, eq. 2, eq. 7
    basis: reconstructed
    how: *lost

  - id: by_sonic.clay.by_sp
    when: [sonic_clay_correction == sp, sp_index is known]
    priority: 1
    then: {sonic_less_clay: "sonic_compacted / (1 + clamp(sp_shale_index, 0, 1))"}
    because: &chosen
      en: "The well file chooses the clay correction {sonic_clay_correction}."
      ru: "В файле скважины выбрана поправка за глинистость {sonic_clay_correction}."
    source: sonic2010 eq. 1
    basis: reconstructed
    how: *lost
  - id: by_sonic.clay.by_scaled_gamma
    when: [sonic_clay_correction == scaled_gamma, sonic_gamma_factor is known, gamma_index is known]
    priority: 1
    then: {sonic_less_clay: "sonic_compacted / (1 + sonic_gamma_factor * clamp(gamma_index, 0, 1))"}
    because: *chosen
    source: sonic2010 eq. 2
    basis: reconstructed
    how: *lost
  - id: by_sonic.clay.by_gamma
    when: [sonic_clay_correction == gamma, gamma_index is known]
    priority: 1
    then: {sonic_less_clay: "sonic_compacted / (1 + clamp(gamma_index, 0, 1))"}
    because: *chosen
    source: sonic2010 eq. 7
    basis: reconstructed
    how: *lost
