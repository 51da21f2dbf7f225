title: {en: The neutron alone in clayey limestone and in polymictic sand, ru: Один НК в глинистом известняке и в полимиктовом песчанике}
origin: modelled
source: >-
  In carbonate gamma is linear in the clay (§5.3.2), and 10% of clay adds 4.5 p.u. to the neutron. At 20% porosity quartz takes
  5 p.u. from NGK-60, of which real sand shows three quarters (§3.4.1) and polymictic sand 0.6 of that (§3.4.4).
tolerance: {porosity: 1, manual_porosity: 0.15, clay: 1}
