title: {en: What the well file states acts on every path, ru: Заданное в файле скважины действует во всех методиках}
origin: modelled
source: >-
  Minerals of Table П.8 and §2.4.2 mixed by volume, with NGK-60's response and its clay tables (§3.4). Each bed has its own zone,
  and each expected row notes its rock.
tolerance: {porosity: 1.5, manual_porosity: 0.7, clay: 3, vug_porosity: 0.5}
misses: {porosity: 1}
