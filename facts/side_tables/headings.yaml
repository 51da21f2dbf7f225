# What the columns of side tables are called. Patterns match whole words, in lower case and without signs.
# A heading has the first role of its kind of table whose `names` it holds, unless it also holds that one's `but_not`.
# Of several columns for one role, those with `last` come last, and then those with more of `first` come first.
roles:
  permeability:
    en: permeability
    ru: проницаемость
    names: 'perm\w*|c?k ?(h|v|hor\w*|vert\w*|a|air|g|gas|l|liq|klink\w*|inf|max|90|abs|core|md)?( ?[hvgl])?|klinkenberg|проницаем\w*|к ?пр\w*|прон|\w*渗透率'
    but_not: 'rel\w*|kr[owg]|ratio|log|log10|ln|permian|factor|k m3|kgl|%|ppm|относит\w*|фазов\w*'
    first: ['klink\w*|c?k[hv]?l|k ?inf|k ?liq|клинкенберг\w*', 'k? ?90']
    last: 'v|c?kv[gl]?|k?vert\w*|перпенд\w*|верт\w*|probe|mini\w*'
  water_saturation:
    en: water saturation
    ru: водонасыщенность
    names: 'c?sw|s w|swc(ore)?|stw|(water|wtr|h2o) sat\w*|sat\w*( \w+){0,3} (water|wtr|h2o)|water( \w+)? (pv|pore)|водонасыщ\w*|к ?в'
    but_not: 'irr\w*|swir\w*|residual|density|bulk|bv|остат\w*|неснижаем\w*'
  grain_density:
    en: grain density
    ru: плотность зёрен
    names: 'c?gd[hv]?|(grain|gr|g|grn|matrix|particle) ?den\w*|den\w*( \w+)? (grain|matrix)|rho ?(g|gr|grain|ma|m)|gdens?|korreldichtheid|минерал\w*( \w+)? плотн\w*|плотн\w*( \w+){0,3} (минерал\w*|зерен|скелета|тверд\w*)'
    but_not: 'bulk|объемн\w*'
    last: 'v|c?gdv|vert\w*'
  porosity:
    en: porosity
    ru: пористость
    names: 'c?por[hv]?|poro|poros\w*|c?phi(c|core|he)?|core ?(por|phi)|he ?por|φ|ø|ϕ|пористост\w*|к ?п ?(о|откр|общ)?|\w*孔隙度'
    but_not: 'type|neutron|sonic|log|тип'
    first: ['ob|overburden|ncs|nob|stress\w*|пластов\w*', 'he|helium|гели\w*']
    last: 'v|c?porv|vert\w*|sum\w*|fluids?|eff\w*|эфф\w*|динам\w*'
  offset:
    en: distance from the top of the core
    ru: расстояние от верха керна
    names: 'место (взятия|отбора)|от (верха|начала)|(distance|offset)( \w+){0,2} top'
    but_not: 'глубин\w*'
  azimuth:
    names: 'azi?|azim\w*|azm|hazi|direction|bearing|acimut|азимут\w*|дирекционн\w*|\w*方位\w*'
    but_not: 'closure|section|vs|error|rate|смещени\w*'
    last: 'mag\w*|магн\w*|dip'
  inclination:
    names: 'inc|incl\w*|inkl\w*|dev|devi|deviation|hdev|drift|angle|dip|neigung|зенит\w*|угол|井斜\w*'
    but_not: 'error|rate|build|dog ?leg|closure|tool ?face|azi\w*|m|ft|м|смещени\w*|интенсивн\w*'
    first: ['inc|incl\w*|зенит\w*']
    last: dip
  thickness:
    en: thickness
    ru: толщина
    names: 'thick\w*|thk|dikte|mächtigkeit|espes\w*|толщина|мощность|厚度'
    but_not: 'net|pay|sand|eff\w*|true|tv[dt]|tst|vert\w*|strat\w*|time|эфф?\w*|верт\w*|истинн\w*|абс\w*|\w*насыщ\w*'
  top:
    en: top
    ru: кровля
    names: 'tops?|topt|from|upper|start|topo|tope|toit|topp|boven\w*|oberkante|von|кровл\w*|кр сл|krovlya|верх|от|начало|顶\w*'
    but_not: &no_depth 'name|total|water|shift|error|uncertainty|diff\w*|delta|course|[to]wt|time|ms|age|velocity|x|y|to \w+ from|from( \w+)? to|top( \w+)? (base|bottom)|от до'
    first: &on_logs ['log|logs|shifted|corr\w*|adj\w*|гис|увяз\w*|привяз\w*']
    last: &otherwise 'orig\w*|drill\w*|prognos\w*|plan\w*|бурен\w*|проект\w*'
  base:
    en: base
    ru: подошва
    names: 'bases?|bottom|bot|btm|topb|to|lower|stop|end|bunn|onder\w*|unterkante|basis|bis|подошв\w*|пд сл|podoshva|низ|до|конец|底\w*'
    but_not: *no_depth
    first: *on_logs
    last: *otherwise
  depth:
    en: depth
    ru: глубина
    names: '\w*depth\w*|dept|dep|dpth|md|ah|ahd|interval|\w*tvd\w*|sub ?sea|elev\w*|^z( \w+)?$|^ss$|^top (base|bottom)|^from to|глубин\w*|глуб|интервал\w*|^от до|отбивка|\w*отм\w*|а о|вертикаль|profundidad\w*|profondeur|tiefe|teufe|\w*diepte|dybde|\w*[井测垂]深|深度'
    but_not: 'name|total|water|shift|error|uncertainty|diff\w*|delta|course|[to]wt|time|ms|age|velocity'
    first: *on_logs
    last: 'orig\w*|drill\w*|prognos\w*|plan\w*|бурен\w*|проект\w*|interval|интервал\w*'
  run:
    en: core number
    ru: номер керна
    names: '^(core|run|core run)( (no|nr|num|number|id))?$|^coreno$|^(no |номер )?(керна?|долблени[ея]|рейса?)( no)?$'
  well:
    en: well
    ru: скважина
    names: '^(common |unique )?(well|wellbore|wlb( wellbore)?|borehole|hole)( (name|id|no|nr|num|number|label|identifier|code))*$|uwi|^api( (no|num|number|\d\d))?$|^(no |n |номер |имя |название )?скв\w*( no)?$|boorgat\w*|bohrung|puits|pozo|poço|brønn\w*|井[名号]'
  level:
    names: 'level|rank|ранг'
  name:
    names: 'name|topn|surface|formation\w*|zones?|horizon\w*|marker|pick|unit|fm|form|member|group|layer|bed|strat\w*|lithostrat\w*|eenheid|formatie|formaci[oó]n|formação|пласт\w*|горизонт|свита|зона|маркер|репер|стратигр\w*|ярус|объект|название|наименование|индекс|имя|层位|地层\w*|层名'
    but_not: 'well|wellbore|lease|field|operator|author|interpreter|source|type|code|id|npdid|parent|age|dataset|код'
    first: ['(zone|top|formation|surface|horizon|marker|pick|unit|lsu) name|topn', 'surface|formation|zone|horizon|marker|пласт|горизонт']
    last: 'group|серия'
  other:
    names: 'x|y|easting|northing|lat|latitude|lon|long|longitude|kb|td|gl|total|[to]wt|time|thick\w*|^no( п п)?$|id|date|дата|author|interpreter|альтитуда|забой'

words:
  along_hole: 'md|measured|meas|ah|ahd|стволу|测深'
  vertical: 'tv|\w*tvd\w*|vert|vertical|верт\w*|垂深'
  from_sea: 'ss|sub ?sea|[ab]?msl|mbsl|sea level|nap|lat|z|elev\w*|абс\w*|\w*отм\w*|а о|海拔'
  from_ground: 'b?gl|ground|b?ml|mud ?line|sea ?(bed|floor)|mbsf|земли'
  from_rig: 'r?kb|b?rt|r?df|rig|kelly|rotary|drill floor|ротора'
  unit: 'units?|uom|ед|единиц\w*|^$'
  # They may stand in a heading of depth, and add nothing.
  idle: 'of|in|at|the|below|true|hole|r?kb|b?rt|df|rig|floor|lsu|formation|pick|по|пласта'
  # After "from" or "to", these are no end of an interval.
  reference: 'top|base|bottom|r?kb|rt|df|gl|msl|sea|ground|rig|kelly|rotary|drill|surface|datum|formation|кровли|подошвы|ротора|стола|устья|уровня'
  # Headings such as TOPDEPTH and mTVDSS are made of these.
  glued: 'wellbore|well|name|formation|surface|zone|top|base|bottom|measured|depth|md|tvd|ss|rkb|kb|brt|rt|df|gl|msl|ft|m'
  # Where single spaces part the columns, these are one heading.
  paired: '\w+ name|(formation|well) top|(top|base|bottom|measured|vertical|total) depth|(top|base) (md|tvd)|well (id|no)|зенитный угол'
  summary: '((arith|geom|harm)\w* )?(total|mean|average|avg|median|count|min|max|minimum|maximum|std( dev\w*)?|итого|всего|среднее|мин|макс)|(r?kb|rt|df|gl|ground)( elev\w*)?( m| ft)?|(elevation|datum|water depth|альтитуда)( \w+){0,2}|notes?|date|примечание'
  no_name: 'top|of|fm|formation|gp|group|mbr?|member|кровля'
  says_base: 'base|bottom|bot|btm|подошва'
  end_of_hole: '([lrd]?td|t d|(total|final|end) depth|end of (well|hole)|einddiepte|забой)( (drill|log|well)\w*)?'
  group: '(super|sub)?group|gp|grp|groep|серия'
  member: 'member|mbr?|bed|laagpakket|пачка'
  kind_of_depth: 'type|domain|ref\w*|тип'
  from_level: 'dip|horiz\w*|горизонт\w*'
  draft: 'plan\w*|propos\w*|prognos\w*|design|old|draft|проект\w*|план\w*'
