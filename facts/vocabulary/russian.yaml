# What Russian messages and notes call the standard curves, columns, matrices and units.
# A name that is missing here, such as the mnemonic rcor, stays as it is.
terms:
  density: ГГКП
  neutron: НК
  neutron_cu: НК в условных единицах
  neutron_counts: НК в импульсах
  cement_bond: АКЦ
  collar_locator: локатор муфт
  neutron_limestone: НК в шкале известняка
  neutron_sandstone: НК в шкале песчаника
  neutron_dolomite: НК в шкале доломита
  dt: АК
  dt_shear: АК по поперечной волне
  gamma: ГК
  gamma_uranium_free: ГК без урана
  density_correction: поправка ГГКП
  bit_size: диаметр долота
  caliper: ДС
  differential_caliper: отклонение ДС от номинала
  mudcake: толщина глинистой корки
  sp: ПС
  pe: фотоэлектрический фактор
  resistivity: УЭС
  shallow_resistivity: УЭС зоны проникновения
  flushed_resistivity: УЭС промытой зоны
  unfocused_resistivity: КС
  conductivity: проводимость
  temperature: температура
  kp1: Кп1
  kp2: Кп2
  kp3: Кп3
  lith1: литология по ГГКП–НК
  lith2: литология по НК–АК
  lith3: литология по ГГКП–АК
  burst_spectrum: спектр ГИНР
  capture_spectrum: спектр ГИРЗ
  open_hole_porosity: Кп по открытому стволу
  open_hole_clay: Кгл по открытому стволу
  open_hole_carbonate: карбонатность по открытому стволу
  density_relative: ГГК в водных единицах
  neutron_relative: ННК в водных единицах
  density_porosity: Кп по ГГКП
  velocity: скорость продольной волны
  shear_velocity: скорость поперечной волны

  depth: глубина
  top: кровля
  base: подошва
  layer: пласт

  limestone: известняк
  sandstone: песчаник
  dolomite: доломит

  m: м
  cm: см
  mm: мм
  ft: фут
  in: дюйм
  0.1in: 0,1 дюйма
  g/cm3: г/см³
  g/cm³: г/см³
  kg/m3: кг/м³
  lb/gal: фунт/гал
  lb/ft3: фунт/фут³
  g/l: г/л
  us/m: мкс/м
  µs/m: мкс/м
  us/ft: мкс/фут
  s: с
  m/s: м/с
  km/s: км/с
  ft/s: фут/с
  m/h: м/ч
  v/v: д. ед.
  p.u.: "% абс."
  api: ед. API
  uR/h: мкР/ч
  counts: имп.
  cps: имп/с
  cpm: имп/мин
  cps: имп/с
  cu: усл. ед.
  c.u.: усл. ед.
  mV: мВ
  V: В
  b/e: барн/эл.
  MeV: МэВ
  ohm.m: Ом·м
  Ω·m: Ом·м
  mS/m: мСм/м
  S/m: См/м
  mD: мД
  MPa: МПа
  degC: °C
  degF: °F
  K: К
  deg: град
  rad: рад
