# Units by what they measure. value in the measure's first unit = (value + offset) * scale.
# Spellings are compared without case, spaces, dots, hyphens, underscores or brackets.
blank_units: [none, unitless, unit, units, "null", nan, na, n/a, unknown, unkn, dimensionless, "?", б/р, нет]

measures:
  depth:
    m: {spellings: [meter, meters, metre, metres, mt, mtr, м, метр, метер, метры, метров, mbsf, mbrf, mbsl, mrkb, mmd, metros, 米]}
    ft: {scale: 0.3048, spellings: [f, feet, foot, ftus, usft, фут, футы, фт]}
    0.1in: {scale: 0.00254, spellings: [.1in, 0.1inch]}
    in: {scale: 0.0254, spellings: [inch, inches]}
    cm: {scale: 0.01, spellings: [см]}
    mm: {scale: 0.001, spellings: [мм]}
  angle:
    deg: {spellings: [degree, degrees, dega, °, град, градус, градусы, гр]}
    rad: {scale: 57.29577951308232, spellings: [radian, radians, рад]}
  length:
    mm: {spellings: [millimeter, millimeters, millimetre, millimetres, мм]}
    cm: {scale: 10, spellings: [см]}
    m: {scale: 1000, spellings: [meter, meters, metre, metres, м]}
    in: {scale: 25.4, spellings: [inch, inches, ins, '"', дюйм, дюймы]}
  density: &density
    g/cm3:
      spellings: [g/cc, g/c3, g/cm, gm/cc, gr/cc, gr/cm3, gm/cm3, gcc, gcm3, g/ml, g/sm3, g/s3, sg, kg/l, t/m3,
                  г/см3, г/см, гр/см3, г/куб.см, т/м3]
    kg/m3: {scale: 0.001, spellings: [k/m3, k/m, kg/m, kgm3, кг/м3, кг/куб.м]}
  mud_density:
    <<: *density
    lb/gal: {scale: 0.119826427, spellings: [ppg, lb/g, lbs/gal, lbm/gal, lb/galus]}
    lb/ft3: {scale: 0.016018463, spellings: [pcf, lb/f3, lbm/ft3]}
  slowness:
    us/m:
      spellings: [usec/m, uspm, usm, mks/m, mcs/m, mcsec/m, mksec/m, microsec/m, us/meter, us/metre, мкс/м, мксек/м, /м]
    us/ft:
      scale: 3.280839895013123
      spellings: [us/f, usec/ft, usec/f, uspf, usft, usf, mks/ft, microsec/ft, us/foot, us/feet, мкс/фут, мкс/фт]
  velocity:
    m/s: {spellings: [m/sec, mps, м/с]}
    km/s: {scale: 1000, spellings: [km/sec, км/с]}
    ft/s: {scale: 0.3048, spellings: [f/s, ft/sec, fps]}
  share:
    "%": {spellings: [pu, percent, perc, pct, prc, proc, проц, процент, проценты]}
    v/v:
      scale: 100
      spellings: [frac, fraction, dec, decp, decimal, m3/m3, cfcf, ft3/ft3, cf/cf, vol/vol, vv, д.ед, д.е, доли, доли ед,
                  дол.ед, м3/м3]
  # No factor links these: it depends on the tool. The curve stays in the unit that it came in.
  gamma:
    api: {spellings: [gapi, api units, apiu, api-gr, ºapi, °api, ед.api]}
    uR/h: {spellings: [ur/hr, mkr/h, mkr/ch, mcr/h, urh, mkr, мкр/ч, мкр/час, мкр]}
    counts: &counts
      spellings: [count, cnts, cts, imp, имп]
  count_rate:
    counts: *counts
  # Each of these is also a spelling of `counts`.
  timed_rate:
    cps: {spellings: [c/s, 1/s, hz, c/sec, cts/s, cnts/s, counts/s, counts/sec, counts/second, imp/s, imp/sec, имп/с, имп/сек]}
    cpm: {scale: 0.016666666666666666, spellings: [c/min, 1/min, cts/min, cnts/min, counts/min, counts/minute, imp/min, имп/мин]}
  conventional:
    cu: {spellings: [conventional, usl, usl.ed, ue, усл.ед, усл, у.е, ст.ед]}
  potential:
    mV: {spellings: [millivolt, millivolts, мв]}
    V: {scale: 1000, spellings: [volt, volts, в]}
  cross_section:
    b/e: {spellings: [b/el, b/elec, barn/e, barns/e, barn/electron, barns/electron, barn, barns, барн/эл]}
  resistivity:
    ohm.m: {spellings: [ohm, ohms, ohm/m, ohmm2/m, omm, Ωm, ом.м, ом]}
  conductivity:
    mS/m: {spellings: [mmho/m, mmho, mmhos, mmhos/m, mmo/m, mm/m, msm/m, msim/m, мсм/м, мсим/м, мсм]}
    S/m: {scale: 1000, spellings: [mho/m, mhos/m, sm/m, sim/m, см/м, сим/м]}
  temperature:
    degC: {spellings: [c, °c, celsius, °с, град.с, град]}
    degF: {scale: 0.5555555555555556, offset: -32, spellings: [f, °f, fahrenheit]}
    K: {offset: -273.15, spellings: [degk, kelvin]}
