# Porosity from density alone.
stage: criteria
when: [few_logs == yes, bulk_density is known]

facts:
  host_clay_density: {en: density taken for the clay, ru: принятая плотность глин, unit: g/cm³, decimals: 2}
  flushed_density: {en: density of the fluid near the hole, ru: плотность флюида в прискважинной зоне, unit: g/cm³, decimals: 2}
  by_density: {en: porosity by density alone, ru: пористость по одному ГГКП, unit: "%"}

constants:
  average_clay_density:
    {value: 2.72, unit: g/cm³, en: density of mixed clay minerals, ru: плотность смеси глинистых минералов, source: "golovatskaya1984 §2.4.2(1), §3.4.2", basis: published}
  oil_density_loss:
    {value: 0.1, unit: g/cm³, en: fall of the fluid's density when oil replaces water, ru: снижение плотности флюида при замещении воды нефтью, source: golovatskaya1984 §2.3, basis: published}
  gas_density_loss:
    value: 0.75
    unit: g/cm³
    en: fall of the fluid's density when gas replaces water
    ru: снижение плотности флюида при замещении воды газом
    source: golovatskaya1984 §2.3
    basis: reconstructed
    how: {en: The middle of 0.7–0.8., ru: "Середина диапазона 0,7–0,8."}

rules:
  - id: by_density.fluid.water
    when: [stated_fluid != gas]
    then: {flushed_density: manual_fluid_density}
    because: {en: Density sees the zone that mud filtrate has flushed., ru: "ГГКП исследует зону, промытую фильтратом."}
    source: golovatskaya1984 §2.3
    basis: published
  - id: by_density.fluid.gas
    when: [stated_fluid == gas]
    then:
      flushed_density: "fluid_density - gas_density_loss * flushed_saturation / 100"
    because:
      en: Gas left near the hole lightens the rock, and would pass for porosity.
      ru: Остаточный газ снижает плотность породы и без поправки завысил бы пористость.
    source: golovatskaya1984 §2.3
    basis: published
  - id: by_density.porosity
    priority: 3
    then:
      host_clay_density: "known_or(known_clay_density, known_or(stated_clay_density, average_clay_density))"
      by_density: "(100 * (host_density - bulk_density) - host_clay * (host_density - host_clay_density)) / (host_density - flushed_density)"
      procedure: by_density
      manual_answer: by_density
    because:
      en: >-
        A density of {bulk_density}, between a matrix of {host_density} and a fluid of {flushed_density}, is a porosity
        of {by_density}. Of single logs density comes first, since clay and pore shape hardly move it.
      ru: >-
        Плотность {bulk_density} при минеральной плотности {host_density} и плотности флюида {flushed_density} даёт
        Кп = {by_density}. Из отдельных методов ГГКП надёжнее всех: глины и форма пор на него почти не влияют.
    source: golovatskaya1984 §2.2, §2.4.2(1), §2.5
    basis: published
