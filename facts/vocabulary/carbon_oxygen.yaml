# Carbon/oxygen logs, under the mnemonics of MI 41-17-1399-04 (Tables 4.1 and 5.3).
curves:
  rcor: {possible: [0.001, 100], frozen: anywhere, repeat: rcor_repeat, names: [C/O, С/О, CIR/OIR]}
  # The instruction has two ratios of Ca/Si, so that name alone means neither.
  rlir: {possible: [0.001, 100], frozen: anywhere, repeat: rlir_repeat, names: [CAIR/SIIR, Ca/Si inelastic, inelastic Ca/Si, Ca/Si ГИНР, Ca/Si неупр]}
  rcas: {possible: [0.001, 100], frozen: anywhere, repeat: rcas_repeat, names: [CACR/SICR, Ca/Si capture, capture Ca/Si, Ca/Si ГИРЗ, Ca/Si захв]}
  ctcr: {<<: &rate {measure: timed_rate, unit: cps, guessed: [cps], possible: [0, 1.0e+7]}, repeat: ctcr_repeat}
  itcr: {<<: *rate, repeat: itcr_repeat}
  rcor_repeat: {possible: [0.001, 100], repeat: rcor_third, names: [RCOR2, RCOR_RPT]}
  rlir_repeat: {possible: [0.001, 100], repeat: rlir_third, names: [RLIR2, RLIR_RPT]}
  rcas_repeat: {possible: [0.001, 100], repeat: rcas_third, names: [RCAS2, RCAS_RPT]}
  rcor_third: {possible: [0.001, 100], repeat: rcor_fourth, names: [RCOR3]}
  rlir_third: {possible: [0.001, 100], repeat: rlir_fourth, names: [RLIR3]}
  rcas_third: {possible: [0.001, 100], repeat: rcas_fourth, names: [RCAS3]}
  rcor_fourth: {possible: [0.001, 100], names: [RCOR4]}
  rlir_fourth: {possible: [0.001, 100], names: [RLIR4]}
  rcas_fourth: {possible: [0.001, 100], names: [RCAS4]}
  ctcr_repeat: {<<: *rate, names: [CTCR2, CTCR_RPT]}
  itcr_repeat: {<<: *rate, names: [ITCR2, ITCR_RPT]}
  burst_spectrum: {array: true, possible: [0, 1.0e+12], names: [BURST, INELASTIC, inelastic spectrum, ГИНР]}
  capture_spectrum: {array: true, possible: [0, 1.0e+12], names: [CAPTURE, ГИРЗ]}

  hprs: &companion {only_with: [rcor, burst_spectrum]}
  fers: *companion
  seco: *companion
  seli: *companion
  selc: *companion
  echn: *companion
  stic: *companion
  spee: {<<: *companion, names: [speed, logging speed, скорость]}
  lms: {<<: *companion, possible: [0, 1], names: [collar, collars, муфта]}
  cfl: {<<: *companion, possible: [0, 1]}
  open_hole_porosity: &volume
    <<: *companion
    measure: share
    unit: "%"
    possible: [-5, 110]
    typical: [1.5, 110]
    percentile: 100
    names: [VPOR, porosity, PHIT, PHIE, PHIF, POR, KP, Кп, пористость]
  open_hole_clay: {<<: *volume, names: [VCL, clay, VCLAY, VSH, KGL, Кгл, глинистость]}
  open_hole_carbonate: {<<: *volume, names: [VCAR, carbonate, VCARB, карбонатность]}
