"""The formation tops that a LAS file carries beside its logs."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from ..errors import InputError, in_language
from ..formats.cells import to_number
from ..formats.las import Section
from ..formats.table import HeaderItem
from ..logs import Note, Pick
from ..vocabulary import vocabulary
from .headings import DEPTHS
from .opening import tables_of_lines
from .tops import TOPS, picks_of, with_roles
from .wells import Well, copy_with

_ANNOUNCED = re.compile(r"\W*(?:(?:formation|well|geologic(?:al)?)\s+)?(?:tops|markers|отбивки|стратиграфия)\b", re.I)
# "Top logged interval" and "top of cement" are no formations, so a parameter must say that it is one.
_SAID_TO_BE_A_TOP = re.compile(r"\b(?:formation\s+top|fm\.?\s+top|top\s+of\s+formation|кровля\s+пласта)\b", re.I)
_TOP_OF_FORMATION = re.compile(r"top\s+(?:of\s+)?(?:the\s+)?(.+\s(?:formation|fm|member|mbr|group|gp))\.?", re.I)
_TOP_MNEMONIC = re.compile(r"TOPS?_(?!(?:DEPTH|DEPT|LOG|INT|CEM|CSG|CAS|LIN|PERF|RUN|MD)\w*$)(\w{3,})", re.I)


def own_tops(sections: Sequence[Section], file: str, notes: list[Note]) -> list[Pick]:
    """Those of a section of tops, else those among the remarks, else those among the parameters."""
    own = [section for section in sections if re.match(r"(formation_?)?tops?(?![a-z])", section.title)]
    definition = [f"{item.name} {item.unit}" for one in own if one.kind == "F" for item in one.items(file)]
    for section in (section for section in own if section.kind != "F" and "_parameter" not in section.title):
        is_header = section.kind != "D" and all(
            re.match(r"\s*[^\s.]+\s*\.(?!\d).*:", line) for _, line in section.rows()
        )
        if is_header and (picks := _of_parameters(section.items(file), file, all_are_tops=True)):
            return picks
        if picks := _of_table(section.body, section.line, definition, file, notes):
            return picks
    for section in (section for section in sections if section.title.startswith("o")):
        if picks := _of_remarks(section.body, section.line, file, notes):
            return picks
    return _of_parameters([item for one in sections if one.kind == "P" for item in one.items(file)], file)


def unused_tops(error: InputError, file: str | None, place: str | None) -> Note:
    en = f"The file's own tops were not used: {error.problem}. Give them with --tops."
    ru = f"Отбивки из самого файла не использованы: {in_language('ru', error.problem)}. Задайте их ключом --tops."
    return Note("tops_unused", "remark", en, ru, file, error.place or place, ("named_zone",))


def _of_remarks(body: list[str], line: int, file: str, notes: list[Note]) -> list[Pick]:
    """Free text holds tops under a line that announces them, or under the headings of a name and a top."""
    for at, text in enumerate(body):
        if _ANNOUNCED.match(text) and not re.search(r"\d", text):
            below = body[at + 1 :]
            first = next((n for n, row in enumerate(below) if re.search(r"\d", row)), len(below))
            end = next((n for n, row in enumerate(below) if n > first and not row.strip()), len(below))
            return _of_table(below[:end], line + at + 1, (), file, notes)
    with suppress(InputError):
        roles = {heading.role for table in tables_of_lines(body, file, TOPS) for heading in table.headings}
        if "name" in roles and not roles.isdisjoint(DEPTHS):
            return _of_table(body, line, (), file, notes)
    return []


def _of_parameters(items: Sequence[HeaderItem], file: str, all_are_tops: bool = False) -> list[Pick]:
    """Header lines such as `TOP_HUGIN.M 3820 :` and `HUG.M 3820 : Hugin formation top`."""
    picks = []
    for item in items:
        depth, unit = to_number(item.value), vocabulary({}).unit("depth", item.unit)
        if depth is None or depth < 0 or (item.unit and unit not in ("m", "ft")):
            continue
        if _SAID_TO_BE_A_TOP.search(item.description):
            name = _SAID_TO_BE_A_TOP.sub("", item.description).strip(" :,-") or item.name
        elif said := _TOP_OF_FORMATION.fullmatch(item.description[:120]) or _TOP_MNEMONIC.fullmatch(item.name):
            name = said[1].replace("_", " ")
        elif all_are_tops:
            name = item.description or item.name
        else:
            continue
        picks.append(
            Pick(name[:120], depth, None, "ft" if unit == "ft" else "m" if unit else None, (), file, item.place)
        )
    return picks


def _of_table(body: list[str], line: int, headings: Sequence[str], file: str, notes: list[Note]) -> list[Pick]:
    """The logs do not need their tops, so a fault here is only a remark."""
    # Some writers end each row with a colon, as if it were a line of the header.
    lines = [*[""] * line, *(re.sub(r"(?<=\d)\s*:.*|:\s*$", "", text[:2000]) for text in body)]
    try:
        for found in tables_of_lines(lines, file, TOPS, headings)[:1]:
            table = copy_with(with_roles(replace(found, sheet=replace(found.sheet, row_word="line"))))
            picks = picks_of(table, Well())
            notes += [note for note in table.notes if note.code not in ("tops_sorted", "remark_rows")]
            return picks
    except InputError as error:
        notes.append(unused_tops(error, file, f"line {line}"))
    return []
