stage: logs

facts:
  gamma_clay: {en: clay volume from gamma, ru: Кгл по ГК, unit: "%", decimals: 0}

rules:
  - id: clay.gamma.older
    when: [gamma_index is known]
    then: {gamma_clay: larionov_older(gamma_index)}
    because: {en: "On Larionov's curve for older rocks, the gamma index gives {gamma_clay} clay.", ru: "По кривой Ларионова для древних пород Кгл = {gamma_clay}."}
    source: srebrodolskaya ГМ.4
    basis: published
