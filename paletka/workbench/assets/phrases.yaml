well: {en: Well, ru: Скважина}
whole_well: {en: The whole well, ru: Вся скважина}
undo: {en: Undo, ru: Отменить}
redo: {en: Redo, ru: Повторить}
undone: {en: Undone, ru: Отменено}
redone: {en: Redone, ru: Повторено}
save: {en: Save, ru: Сохранить}
saved: {en: Saved, ru: Сохранено}
export: {en: Export, ru: Выгрузить}
other_language: {en: RU, ru: EN}
other_language_name: {en: По-русски, ru: In English}
side: {en: Side panel, ru: Боковая панель}
details: {en: Details, ru: Подробнее}
core: {en: Core, ru: Керн}
close: {en: Close, ru: Закрыть}
welcome:
  en: Click a layer for its reasoning. The wheel scrolls the sheet, and with Ctrl it zooms. Drag a top or a dashed level to move it; double-click to add a top.
  ru: Щелчок по пласту — обоснование. Колесо прокручивает планшет, с Ctrl — меняет масштаб. Отбивки и пунктирные уровни перетаскиваются; двойной щелчок добавляет отбивку.
recovered:
  en: Your unsaved changes are back. Save keeps them; Undo drops them.
  ru: Несохранённые изменения восстановлены. Сохраните их или отмените.
server_gone:
  en: The workbench has stopped. Run `paletka open` again; your earlier changes will be there.
  ru: Программа остановлена. Запустите `paletka open` снова; прежние изменения не пропадут.
server_fault: {en: "Paletka could not do that ({cause}). The last result stands.", ru: "Программа не смогла это выполнить ({cause}). Прежний результат сохранён."}
too_long: {en: That is too long for the page. Use an editor., ru: Для страницы это слишком длинно. Воспользуйтесь редактором.}
mend_it: {en: The well file’s text is in the side panel., ru: Текст файла скважины — на боковой панели.}
no_draft:
  en: Unsaved changes would not outlive the program. Export can download the well file.
  ru: Несохранённые изменения пропадут при остановке программы. Файл скважины можно скачать через «Выгрузить».
other_drafts:
  en: Another workbench has or had unsaved changes to this well, which are not shown here. Once it has stopped, they come back when you next open the well.
  ru: В другом сеансе остались несохранённые изменения этой скважины; здесь их не видно. После его остановки они вернутся при следующем открытии скважины.
reread: {en: "Changed on disk: {files}", ru: "Изменилось на диске: {files}"}
not_done: {en: That was not done, ru: Действие не выполнено}

tab_layer: {en: Layer, ru: Пласт}
tab_settings: {en: Settings, ru: Параметры}
tab_zones: {en: Zones, ru: Зоны}
tab_plots: {en: Plots, ru: Графики}
tab_questions: {en: Questions, ru: Вопросы}
tab_files: {en: Files, ru: Файлы}
scope: {en: For, ru: Для}
gone: {en: That is no longer in the well file., ru: Этой записи в файле скважины больше нет.}

tool_overrule: {en: Overrule…, ru: Изменить…}
tool_overruled: {en: Overruled…, ru: Решение…}
tool_why_not: {en: Why not…, ru: Почему не…}
tool_what_if: {en: What if…, ru: "Что, если…"}
overrule: {en: Overrule, ru: Изменить заключение}
overruled: {en: Overruled, ru: Заключение изменено}
lift: {en: Lift the overrule, ru: Снять решение}
lifted: {en: The overrule is lifted, ru: Решение снято}
author: {en: Your name, ru: Автор решения}
reason: {en: Reason, ru: Обоснование}
ask: {en: Ask, ru: Спросить}
why_not_label: {en: Why is this layer not, ru: Почему этот пласт — не}
what_if_label: {en: What if, ru: "Что, если"}
were: {en: were, ru: имеет значение}
keep_what_if: {en: State it for the well, ru: Задать для скважины}

find_setting: {en: Find a setting, ru: Найти параметр}
nothing_found: {en: No setting has those words., ru: Параметров с такими словами нет.}
other_settings: {en: Other settings, ru: Прочие параметры}
other_settings_help:
  en: These seem to bear on nothing here. Most are for other logs, rocks or methods.
  ru: Здесь они, по-видимому, ни на что не влияют. Большинство относится к другим кривым, породам или методам.
stated_count: {en: "{count} stated", ru: "задано: {count}"}
applies: {en: "When it applies: {when}", ru: "Когда действует: {when}"}
not_set: {en: not stated, ru: не задано}
clear: {en: Clear, ru: Сбросить}
cleared: {en: cleared, ru: сброшено}
table: {en: a table, ru: таблица}

zone: {en: Zone, ru: Зона}
name: {en: Name, ru: Название}
net: {en: Net, ru: Нэф}
pay: {en: Pay, ru: Нпрод}
porosity: {en: φ, ru: Кп}
saturation: {en: Sw, ru: Кв}
of_net: {en: "The mean over the net, since there is no pay", ru: "Среднее по коллекторам: продуктивной части нет"}
outside_logs: {en: No part of this zone was logged, ru: Зона вне интервала записи}
whole_table: {en: "Low and high pay, and pay at other cut-offs", ru: Погрешность Нпрод и её зависимость от граничных значений}
add_zone: {en: Add a zone, ru: Добавить зону}
add: {en: Add, ru: Добавить}
next_top: {en: next top, ru: след. зона}
zones_help:
  en: Double-click the sheet to take a top from it. Drag a top’s line to move it.
  ru: Двойной щелчок по планшету подставит глубину. Линию отбивки можно перетащить.
zone_added: {en: "{name} is added", ru: "Добавлена зона {name}"}
removed: {en: "{name} is removed", ru: "Удалено: {name}"}
remove: {en: Remove, ru: Удалить}
zone_settings: {en: Settings of this zone, ru: Параметры этой зоны}
stored_in: {en: "typed in {unit}, and kept in the well file in {standard}", ru: "вводится в {unit}, в файле скважины хранится в {standard}"}
not_a_number: {en: "{name}: give a plain number, in {unit}.", ru: "{name}: укажите только число ({unit})."}
out_of_range: {en: "{name}: give a value from {range}, in {unit}.", ru: "{name}: укажите значение {range} ({unit})."}
intervals: {en: Intervals with their own depths, ru: Интервалы со своими глубинами}
overrules: {en: Overrules, ru: Решения интерпретатора}
drag_to_move: {en: "{name}. Drag to move it", ru: "{name}. Можно перетащить"}

questions_help:
  en: The logs leave these open. Answer those that you know; each answer is stated for its interval.
  ru: По каротажу это не решается. Ответьте на то, что знаете; ответ задаётся для своего интервала.
no_questions: {en: There are no open questions., ru: Открытых вопросов нет.}
show_on_sheet: {en: Show on the sheet, ru: Показать на планшете}

curves: {en: Curves, ru: Кривые}
more_curves: {en: Curves that were not found, ru: Ненайденные кривые}
curve: {en: Curve, ru: Кривая}
column: {en: Column, ru: Столбец}
unit: {en: Unit, ru: Ед.}
shift: {en: Shift, ru: Сдвиг}
automatic: {en: as found, ru: автоматически}
left_out: {en: leave out, ru: не использовать}
tables: {en: "Tops, core and survey", ru: "Отбивки, керн и инклинометрия"}
tables_help:
  en: The page reads only the files that it was opened on. Give others with --tops, --core and --survey.
  ru: Читаются только файлы, указанные при запуске. Другие задаются ключами --tops, --core и --survey.
file_tops: {en: Tops, ru: Отбивки}
file_core: {en: Core, ru: Керн}
file_survey: {en: Survey, ru: Инклинометрия}
well_file: {en: Well file, ru: Файл скважины}
empty_file: {en: Nothing is stated yet., ru: Пока ничего не задано.}
apply: {en: Apply the text, ru: Применить текст}

saved_to: {en: "Saved {path}.", ru: "Сохранён файл {path}."}
changed_on_disk: {en: The well file has changed on disk, ru: Файл скважины изменился на диске}
changed_on_disk_help:
  en: "{path} was changed while you worked, so nothing was saved. Either way below keeps both versions."
  ru: "Пока вы работали, файл {path} изменился, поэтому ничего не сохранено. В обоих случаях останутся обе версии."
save_over: {en: Save my version, ru: Сохранить мою версию}
save_over_help: {en: The one on disk is kept in a copy beside it., ru: Версия с диска останется в копии рядом.}
take_from_disk: {en: Go on from the one on disk, ru: Продолжить с версией с диска}
take_from_disk_help: {en: Yours is kept in a copy beside it., ru: Ваша версия останется в копии рядом.}
typed_over: {en: The well file changed while you typed, ru: Файл изменился во время набора}
typed_over_help:
  en: "Your text would erase a change made to {path} since you began, so it was not applied. Either way below keeps both versions."
  ru: "Ваш текст стёр бы правку, внесённую за это время в {path}, поэтому он не применён. В обоих случаях останутся обе версии."
take_typed: {en: Use my text, ru: Применить мой текст}
take_typed_help: {en: The changed one is kept in a copy beside the well file., ru: Изменённая версия останется в копии рядом с файлом скважины.}
drop_typed: {en: Go on from the changed one, ru: Продолжить с изменённой версией}
drop_typed_help: {en: Your text is kept in a copy beside the well file., ru: Ваш текст останется в копии рядом с файлом скважины.}
taken: {en: The well file is now as on disk., ru: Файл скважины прочитан с диска.}
copy_kept: {en: "The other version is in {path}.", ru: "Другая версия — в {path}."}
pdf: {en: The sheet for a client, ru: Планшет для заказчика}
interval: {en: Interval, ru: Интервал}
in_sight: {en: In sight, ru: На экране}
scale: {en: Scale, ru: Масштаб}
one_page: {en: one page, ru: на один лист}
download_pdf: {en: Download the PDF, ru: Скачать PDF}
run_folder: {en: "Tables, report and record", ru: "Таблицы, отчёт и протокол"}
run_folder_help: {en: "Saves the well file, and writes the run to {path}.", ru: "Файл скважины будет сохранён, а расчёт записан в папку {path}."}
write_run: {en: Save and write the run, ru: Сохранить и записать расчёт}
run_written: {en: "Wrote {path}.", ru: "Записана папка {path}."}
same_run: {en: "On the saved well file, this command gives the same run:", ru: "По сохранённому файлу скважины тот же расчёт даёт команда:"}
download_well_file: {en: Download a copy, ru: Скачать копию}
