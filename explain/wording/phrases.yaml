report: {en: Log interpretation, ru: Интерпретация ГИС}
unnamed: {en: Unnamed well, ru: Скважина без названия}
zones: {en: Zones, ru: Зоны}
zone_name: {en: Zone, ru: Зона}
tvd: {en: TVD, ru: Глубина по вертикали}
summary: {en: Summary, ru: Сводка}
sheet: {en: Log sheet, ru: Планшет}
charts: {en: Charts, ru: Палетки}
layers: {en: Layers, ru: Пласты}
graph: {en: Provenance graph, ru: Граф вывода}
record: {en: Inputs and assumptions, ru: Данные и допущения}
skip: {en: Skip to the argument, ru: Перейти к обоснованию}
no_script:
  en: The log sheet, the charts and the arguments need JavaScript. The same verdicts are in layers.csv.
  ru: Для планшета, палеток и обоснований нужен JavaScript. Те же заключения есть в layers.csv.

interpreted: {en: Thickness of the layers, ru: Суммарная толщина}
to_review: {en: Layers to look at, ru: Требуют внимания}
firm_share: {en: "Firm, by thickness", ru: "Уверенно, по толщине"}
thickness: {en: Thickness, ru: Толщина}
share: {en: Share, ru: Доля}
layer_count: {en: Layers, ru: Пластов}
no_verdict: {en: No verdict, ru: Нет заключения}
attention: {en: Layers that need a human’s eye, ru: "Пласты, требующие внимания"}
all_firm: {en: Every verdict is firm., ru: Все заключения уверенные.}
concern_size: {en: "{count} of {total} · {thickness}", ru: "{count} из {total} · {thickness}"}
show_all: {en: "These are the thickest. Show all {count} in the table", ru: "Показаны самые мощные. Все ({count}) — в таблице"}
questions: {en: Questions, ru: Вопросы}
questions_help:
  en: "Add the line of each answer that you know under “zones:” in the well file, and run again."
  ru: "Добавьте строки известных вам ответов в раздел «zones:» файла скважины и повторите расчёт."
or: {en: or, ru: или}
flag_ambiguous: {en: Ambiguous, ru: Неоднозначные}
flag_out_of_range: {en: Outside the method’s range, ru: Вне области применения}
flag_no_data: {en: Too few logs, ru: Недостаточно данных}
flag_sensitive: {en: Sensitive to measurement error, ru: Чувствительные к погрешности измерений}
flag_overruled: {en: Overruled by a person, ru: Изменённые интерпретатором}
flag_overlay: {en: Touched by the overlay, ru: Затронутые дополнением к правилам}

layer: {en: Layer, ru: Пласт}
depth: {en: Depth, ru: Глубина}
top: {en: Top, ru: Кровля}
base: {en: Base, ru: Подошва}
named_zone: {en: Zone, ru: Зона}
tvd_short: {en: TVD, ru: Верт.}
volumes: {en: Volumes, ru: Объёмы}
error_band: {en: error, ru: погрешность}
verdict: {en: Verdict, ru: Заключение}
status: {en: Status, ru: Статус}
confidence: {en: Stability, ru: Устойчивость}
basis: {en: Basis, ru: Основание}
limits: {en: Limits, ru: Ограничения}
verdict_and_limits: {en: Verdict and limits, ru: Заключение и ограничения}
admixture_key: {en: "The column’s right edge shows the admixture.", ru: "У правого края колонки показана примесь."}
gaps_closed:
  en: The gaps between the beds are shortened; thicknesses are to scale.
  ru: Промежутки между пластами сокращены; толщины даны в масштабе.

zoom_in: {en: Zoom in, ru: Крупнее}
zoom_out: {en: Zoom out, ru: Мельче}
whole_well: {en: Whole well, ru: Вся скважина}
sheet_help:
  en: Click a layer or use ↑ ↓. Drag to move; + − or Ctrl with the wheel to zoom.
  ru: Выбор пласта — щелчок или ↑ ↓. Сдвиг — перетаскивание; масштаб — + − или Ctrl с колесом.
core: {en: Core, ru: Керн}
field: {en: The field at a glance, ru: Обзор месторождения}
field_section: {en: Section, ru: Корреляция}
field_sums: {en: Pay by zone, ru: Толщины по зонам}
field_spreads: {en: Logs compared, ru: Сравнение кривых}
field_wells: {en: Wells, ru: Скважины}
field_no_script:
  en: The section, the table by zone and the histograms need JavaScript.
  ru: Для схемы корреляции, таблицы по зонам и гистограмм нужен JavaScript.
wells_done: {en: Wells interpreted, ru: Обработано скважин}
wells_failed: {en: Failed, ru: Не обработано}
wells_odd: {en: With a log that is off, ru: Со смещённой кривой}
failures: {en: Wells that failed, ru: Скважины с ошибкой}
unused_by_all: {en: "Statements that no well uses. Each well's report says why", ru: "Параметры, не пригодившиеся ни одной скважине. Причины указаны в отчётах"}
odd_logs: {en: Logs that are off from the other wells', ru: "Кривые, смещённые относительно других скважин"}
reads_high: {en: "{log} reads {by} higher than in the other wells", ru: "{log}: показания на {by} выше, чем в других скважинах,"}
reads_low: {en: "{log} reads {by} lower than in the other wells", ru: "{log}: показания на {by} ниже, чем в других скважинах,"}
off_in: {en: "({zones}). Check its calibration.", ru: "по зонам: {zones}. Проверьте эталонировку."}
off_in_zones: {en: "over {count} zones. Check its calibration.", ru: "по общим зонам ({count}). Проверьте эталонировку."}
off_as_a_whole:
  en: over its whole length. With no zone in common, the rock may simply differ.
  ru: по всему стволу. Общих зон нет, поэтому причиной может быть и другой разрез.
none_odd: {en: No well's log stands out., ru: Смещённых кривых не найдено.}
too_few_wells: {en: It takes three wells to tell which one is off., ru: "Чтобы найти смещённую кривую, нужны три скважины."}
spreads_help:
  en: Each line is one well's histogram; click it for the name. In one zone the wells should agree, so a line moved sideways suggests a fault of the tool.
  ru: Каждая линия — гистограмма одной скважины; щелчок покажет её имя. В одной зоне скважины должны совпадать, поэтому сдвиг линии говорит об ошибке прибора.
share_of_readings: {en: "Readings, %", ru: "Доля отсчётов, %"}
well_count: {en: "wells: {count}", ru: "скважин: {count}"}
mark_a_well: {en: Mark a well…, ru: Выделить скважину…}
name_in_file: {en: Name in its file, ru: Название в файле}
well_source: {en: Input, ru: Исходные данные}
well_remark: {en: Remark, ru: Примечание}
well_filter: {en: "Wells, in order: 12, 7, 31", ru: "Скважины по порядку: 12, 7"}
hang_on: {en: Hang on, ru: Выровнять по}
no_datum: {en: Depth, ru: глубине}
first_reading: {en: Top of the logs, ru: началу записи}
not_hung: {en: "Not drawn, as they have no top of {top}: {wells}.", ru: "Не показаны скважины без кровли «{top}»: {wells}."}
left_log: {en: Log on the left, ru: Кривая слева}
right_log: {en: Log on the right, ru: Кривая справа}
vertical_depth: {en: Vertical depth, ru: По вертикали}
all_depths: {en: All depths, ru: Все глубины}
section_help:
  en: Drag to move; + − or Ctrl with the wheel to zoom. The curves are thinned; a well's name opens its report.
  ru: Перетаскивайте схему; масштаб — клавиши + − или Ctrl с колесом. Кривые прорежены; имя скважины открывает её отчёт.
sums_help:
  en: >-
    Small figures are the low and the high estimate; do not trust a figure with "!", since its low one is under half of it.
    "?" means that the logs cannot tell, and an empty cell that the well lacks the zone.
    A well's total is that of the parts with a figure, in a zone or not. Thickness is along the hole unless it is called vertical. Click a heading to sort, or a row to find the well in the section.
  ru: >-
    Мелкие цифры — нижняя и верхняя оценки; числу со знаком «!» доверять нельзя: нижняя оценка меньше его половины.
    «?» — по каротажу определить нельзя, пустая ячейка — зоны в скважине нет.
    Итог по скважине складывается из частей с оценкой, в зонах и вне их. Толщины даны по стволу, если не сказано иное. Заголовок сортирует таблицу, строка находит скважину на схеме.
mean_of_wells: {en: Mean, ru: Среднее}

crossplots: {en: Crossplots, ru: Кроссплоты}
crossplots_help:
  en: Drag across points or bars to mark them on the log sheet. Shift adds more.
  ru: Обведите точки или столбцы, чтобы отметить их на планшете. Shift добавляет новые.
crossplot_scope: {en: Interval, ru: Интервал}
selected_samples: {en: "Selected samples: {count}, {thickness} {unit} in all.", ru: "Выбрано отсчётов: {count}, всего {thickness} {unit}."}
selected_layers: {en: "Selected layers: {count}, {thickness} {unit} in all.", ru: "Выбрано пластов: {count}, всего {thickness} {unit}."}
show_on_sheet: {en: Show on the log sheet, ru: Показать на планшете}
clear_selection: {en: Clear, ru: Снять выделение}
guides_vary:
  en: The {fact} runs from {low} to {high} over these points.
  ru: У этих точек {fact} меняется от {low} до {high}.
agreement:
  en: "Over {count} plugs the bias is {bias} and the scatter {scatter}: the mean of the log less the core, and its standard deviation."
  ru: "Образцов: {count}. Смещение {bias}, разброс {scatter} (средняя разность каротажа и керна и её стандартное отклонение)."
trial_line: {en: drag to set, ru: перетащите}
drag_to_set:
  en: Drag to set {name}, or use the arrow keys and Enter
  ru: Перетащите, чтобы задать {name}, или нажимайте стрелки и Enter
histogram: {en: Histogram, ru: Гистограмма}
reading_count: {en: Readings, ru: Число отсчётов}
histogram_figures:
  en: Median {median}; nine in ten lie between {low} and {high}.
  ru: Медиана {median}; девять значений из десяти лежат между {low} и {high}.
in_end_bars: {en: "Off the scale, and counted in the end bars: {count}.", ru: "За пределами шкалы (учтены в крайних столбцах): {count}."}
no_readings: {en: No readings in this interval., ru: В этом интервале отсчётов нет.}
beyond_frame: {en: "beyond the frame, drawn at its edge: {count}", ru: "за рамкой (показаны у края): {count}"}
not_on_chart: {en: not on this chart, ru: нет на этой палетке}
search: {en: Search, ru: Поиск}
any_lithology: {en: Any lithology, ru: Любая литология}
any_status: {en: Any status, ru: Любой статус}
least_porosity: {en: "Porosity from, %", ru: "Кп от, %"}
shown: {en: "{count} of {total}", ru: "{count} из {total}"}

argument: {en: Argument, ru: Обоснование}
previous: {en: Layer above, ru: Пласт выше}
next: {en: Layer below, ru: Пласт ниже}
why: {en: Why, ru: Почему}
rival: {en: The rival reading, ru: Конкурирующий вариант}
others: {en: Also kept, ru: Не исключены также варианты}
assumed: {en: Assumed, ru: Принято}
repaired: {en: Repaired in the input, ru: Исправлено во входных данных}
noticed: {en: Noticed in the input, ru: Замечено во входных данных}
sources: {en: Sources, ru: Источники}
proof: {en: Proof, ru: Доказательство}
premises: {en: If, ru: Если}
further_facts: {en: "Other facts of the verdict and of the readings kept", ru: Прочие факты заключения и сохранённых вариантов}
overruled_by: {en: "Overruled by {author}", ru: "Заключение изменено: {author}"}
system_verdict: {en: The system’s verdict, ru: Заключение системы}
system_reasoning: {en: The reasoning below is the system’s., ru: Ниже приведено обоснование системы.}
draws_kept:
  en: "Moved at random within their errors, the readings keep the system’s verdict {share}% of the time."
  ru: "В пределах погрешностей измерений заключение системы сохраняется в {share}\u00a0% испытаний."
draws_kept_in_doubt:
  en: "Moved at random within their errors, the readings keep the system’s verdict {share}% of the time. That tests their noise only, and does not lift its doubt."
  ru: "В пределах погрешностей измерений заключение системы сохраняется в {share}\u00a0% испытаний, но неоднозначности это не снимает."
weights: {en: Weight of each rock, ru: Вес каждой породы}
by_logs_alone: {en: By the logs alone, ru: Только по каротажу}
with_well_file: {en: With what the well file states, ru: С учётом файла скважины}
see_graph: {en: See it drawn, ru: Показать граф}

graph_of: {en: Grounds of, ru: Основания для}
whole_verdict: {en: The whole verdict, ru: Всё заключение}
with_constants: {en: Constants and workings, ru: Константы и детали решения}
graph_help:
  en: Each box rests on those below it. Choose one to trace its grounds and read its rule.
  ru: Каждый узел опирается на узлы ниже. Выберите узел, чтобы проследить его основания и прочитать правило.
kind_rule: {en: concluded by a rule, ru: выведено по правилу}
kind_cell: {en: read from a file, ru: прочитано из файла}
kind_setting: {en: stated for the well, ru: задано для скважины}
kind_assumption: {en: assumed, ru: принято по умолчанию}
kind_constant: {en: constant, ru: константа}
kind_unknown: {en: not known, ru: неизвестно}

well: {en: Well, ru: Скважина}
computed_log: {en: Computed log, ru: Планшет интерпретации ГИС}
COMP: {en: Company, ru: Компания}
FLD: {en: Field, ru: Месторождение}
UWI: {en: UWI, ru: Идентификатор (UWI)}
interval: {en: Interval, ru: Интервал}
scale: {en: Scale, ru: Масштаб}
program: {en: Program, ru: Программа}
page: {en: Page, ru: Лист}
status_and_limits: {en: "Status, limits", ru: "Статус, огранич."}
tables_cover:
  en: >-
    These tables cover {top}–{base} {unit}, and a zone that reaches beyond is summed over its part inside.
    The effect of each statement and the notes on the input are of the whole well.
  ru: >-
    Таблицы охватывают интервал {top}–{base} {unit}; зона, выходящая за него, учтена только в его пределах.
    Влияние заданных параметров и замечания к входным данным относятся ко всей скважине.
parameters: {en: Parameters, ru: Параметры}
parameter_heads: {en: Parameter|Value|Origin, ru: Параметр|Значение|Источник}
parameters_by_zone: {en: Parameters by zone, ru: Параметры по зонам}
origin_stated: {en: stated, ru: задано}
origin_read: {en: from the log file, ru: из файла ГИС}
origin_assumed: {en: assumed, ru: принято}
origin_derived: {en: derived, ru: вычислено}
outside_zones: {en: Outside the zones, ru: Вне зон}

files: {en: Input files, ru: Входные файлы}
rule_base: {en: Rule base, ru: База правил}
made_by:
  en: Made by Paletka. Each verdict follows from the logs by the rules cited; it is no substitute for core or tests.
  ru: Составлено программой Paletka. Заключения выведены из данных ГИС по указанным правилам и не заменяют керн и испытания.
