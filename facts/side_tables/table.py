"""A side table once it is found: its columns by role, its numbers, and what is wrong with its rows."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ..errors import Both, InputError, in_language, listed
from ..formats.cells import is_null_word, is_number, parse_rows, to_number
from ..formats.grid import Row
from ..formats.table import Cells, Floats
from ..logs import Note, NoteKind
from ..vocabulary import name_key
from .cells import has_number, is_depth, undressed
from .headings import DEPTHS, NO_COLUMN, Heading, Kind, answers_to, holds, roles, strange_words

Mask = NDArray[np.bool_]
_LABELS = ("well", "run", "name", "level")
_NULL = re.compile(r"-9{3,}(?:[.,](?:25|9*)0*)?")
_CORRECT = Both("Correct it, or delete the row", "Исправьте значение или удалите строку")


def _tidy(cell: str) -> str:
    return unicodedata.normalize("NFC", " ".join(cell.split()))


def not_a_number(text: str) -> tuple[str, str]:
    return Both(f"{text[:40]!r} is not a number", f"«{text[:40]}» — не число"), _CORRECT


@dataclass(frozen=True)
class Sheet:
    """A file's text, or one sheet of it, as rows of cells."""

    file: str
    rows: Sequence[Row] = field(repr=False)
    title: str | None = None
    """Where the workbook has several."""
    is_hidden: bool = False
    delimiter: str | None = ""
    """None for spaces, and empty where there was no text to part."""
    row_word: str = "row"

    def place(self, line: int | None = None) -> str | None:
        parts = (self.title and f"sheet {self.title}", f"{self.row_word} {line}" if line else None)
        return ", ".join(filter(None, parts)) or None


@dataclass(eq=False)
class SideTable:
    """Those of an opened file are shared. `wells.own_tables` gives copies, which gather notes and faults."""

    kind: Kind
    sheet: Sheet
    line: int | None
    """That of the headings."""
    headings: list[Heading]
    """Blank in a table that has none."""
    rows: list[Row]
    remarks: list[Row]
    """Titles, notes and totals: the other rows above, within and below it."""
    chosen_unit: str | None = None
    notes: list[Note] = field(default_factory=list, init=False)
    faults: dict[int, tuple[str, str]] = field(default_factory=dict, init=False)
    """By row, the problem and its remedy."""
    _texts: dict[int, list[str]] = field(default_factory=dict, init=False)

    def texts(self, at: int) -> list[str]:
        """With "" for a null."""
        if at not in self._texts:
            cells = [cells[at] if at < len(cells) else "" for _, cells in self.rows]
            clean = {one: "" if is_null_word(one) or _NULL.fullmatch(one) else _tidy(one) for one in {*cells}}
            self._texts[at] = [clean[cell] for cell in cells]
        return self._texts[at]

    def is_numeric(self, at: int) -> bool:
        """A word such as "absent" counts once, however often it stands."""
        texts = {*self.texts(at)} - {""}
        return any(map(is_depth, texts)) and 2 * sum(text[0].isdigit() or is_depth(text) for text in texts) >= len(
            texts
        )

    def headed(self, role: str) -> list[int]:
        """The filled columns of a role: the well file's choice; else the well filled and the best worded first."""
        columns = [at for at, heading in enumerate(self.headings) if heading.role == role]
        chosen = [heading for one, heading in self.kind.chosen if one == role]
        if (found := [at for heading in chosen for at in self.named(heading)]) or NO_COLUMN in chosen:
            return found
        counts = bool if role in _LABELS else is_depth if role in DEPTHS else has_number
        filled, words = {at: sum(map(counts, self.texts(at))) for at in columns}, roles()[role]

        def rank(at: int) -> tuple[int, ...]:
            text = self.headings[at].text
            preferred = (not holds(text, pattern) for pattern in words.first)
            is_sparse = 2 * filled[at] < max(filled.values())
            return is_sparse, holds(text, words.last), *preferred, role in DEPTHS and strange_words(text) > 0

        return sorted(filter(filled.get, columns), key=rank)

    def named(self, chosen: str) -> list[int]:
        """The columns that answer to a heading in the well file."""
        found = [at for at, one in enumerate(self.headings) if chosen != NO_COLUMN and answers_to(one.text, chosen)]
        return [at for at in found if name_key(self.headings[at].text) == name_key(chosen)] or found

    @cached_property
    def columns(self) -> list[Cells]:
        texts = zip(*map(self.texts, range(len(self.headings))), strict=True)
        return parse_rows(texts, len(self.headings), decimal="," if self.sheet.delimiter == ";" else None)

    def numbers(self, at: int, are_readings: bool = False) -> Floats:
        """NaN where there is none. Except among readings, a bound or a mistyped number is a fault of its row."""
        values = self.columns[at].values.copy()
        for row, text in self.columns[at].texts.items():
            dressed = undressed(text)
            if is_number(text) or (dressed and to_number(dressed.number, None) is None):
                problem = Both(
                    f"{text!r} can be read as two different numbers", f"«{text}» можно прочитать как два разных числа"
                )
                remedy = Both(
                    "Write it with a decimal point, and without a mark between thousands",
                    "Запишите его с десятичной точкой, не отделяя тысячи",
                )
                raise self.refusal(problem, remedy, row, at)
            if dressed and (are_readings or not dressed.is_bound):
                values[row] = to_number(dressed.number, None)
            elif not are_readings and re.match(r"\W*[^\WNS]?\d", text) and (dressed or not is_depth(text)):
                self.faults.setdefault(row, not_a_number(text))
        return values

    def fault(self, rows: Mask, problem: Callable[[int], Both], remedy: str = "") -> None:
        for row in np.flatnonzero(rows).tolist():
            self.faults.setdefault(row, (problem(row), remedy or _CORRECT))

    def sound(self, rows: Mask) -> Mask:
        """Those of these rows that have no fault. The others are listed, or if no fewer they refuse the table."""
        kept, bad = rows.copy(), sorted(self.faults)
        kept[bad] = False
        if not bad:
            return kept
        where, (problem, remedy) = self.lines_of(bad), self.faults[bad[0]]
        if len(bad) >= kept.sum():
            others = Both(f" (bad rows: {where})", f" (строки с ошибками: {where.ru})") if len(bad) > 1 else ""
            raise self.refusal(problem + others, remedy, bad[0])
        problems = [*dict.fromkeys(self.faults[row][0] for row in bad)][:8]
        en, ru = ("; ".join(in_language(language, one) for one in problems) for language in ("en", "ru"))
        en, ru = f"Bad rows were left out (rows {where}): {en}.", f"Строки с ошибками исключены ({where.ru}): {ru}."
        self.note("bad_rows", "repair", en, ru, bad[0])
        return kept

    def lines_of(self, rows: Sequence[int]) -> Both:
        return listed(str(self.rows[row][0]) for row in rows)

    @property
    def among(self) -> str:
        """Its headings, to end a sentence on a column that is missing."""
        names = listed(heading.text for heading in self.headings if heading.text)
        return Both(" among ", " среди ") + names if names else ""

    def place(self, row: int | None = None, at: int | None = None) -> str | None:
        column = f"column {self.headings[at].text}" if at is not None and self.headings[at].text else None
        return ", ".join(filter(None, (self.sheet.place(None if row is None else self.rows[row][0]), column))) or None

    def refusal(self, problem: str, remedy: str, row: int | None = None, at: int | None = None) -> InputError:
        return InputError(self.sheet.file, self.place(row, at), problem, remedy)

    def note(self, code: str, kind: NoteKind, en: str, ru: str, row: int | None = None, at: int | None = None) -> None:
        self.notes.append(Note(code, kind, en, ru, self.sheet.file, self.place(row, at), self.kind.bears_on))
