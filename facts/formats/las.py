"""LAS 1.2, 2.0 and 3.0: sections and header lines.

lasio is not used here because it keeps no line numbers, and reshapes the data without regard to rows.
"""

import re
from dataclasses import dataclass

import numpy as np

from ..errors import Both, InputError
from ..limits import MAX_CURVES, check_size, check_table_count
from ..logs import Note
from ..vocabulary import Vocabulary
from .cells import is_number, to_number
from .las_data import read_data
from .las_order import depth_position, in_data_order
from .lines import split_lines
from .table import Column, HeaderItem, Table, tidy_columns

_SECTION = re.compile(r"^[ \t]*~[ \t]*[VWCAvwca]", re.MULTILINE)
_DATA_TITLE = re.compile(r"(?:^|_)data(?![a-z])")
_NAME_UNIT_REST = re.compile(r"\.?([^.]*)\.(\S*)(.*)")
_DOTTED_NAME = re.compile(r"([^.\s][^.]*\.(?:\S*?\.(?=\.)|\S*\s+|(?=\.)))\.((?:[^\W\d]|%)\S*)(.*)")
_SCALED_UNIT = re.compile(r"(0?\.\d+) +(in|inch|ft|m|mm|ms)\b(.*)", re.IGNORECASE)
_IDENTITY = {
    "COMP": "company",
    "FLD": "field",
    "LOC": "location",
    "PROV": "province",
    "CNTY": "county",
    "STAT": "state",
    "CTRY": "country",
    "SRVC": "service company",
    "DATE": "log date",
    "UWI": "unique well id",
    "API": "api number",
}
_DELIMITERS = {"COMMA": ",", "TAB": "\t", "SEMICOLON": ";"}
_MAX_HEADER_LINES = 10 * MAX_CURVES


@dataclass(frozen=True)
class Section:
    heading: str
    line: int
    body: list[str]

    @property
    def title(self) -> str:
        return re.split(r"[\s|]", self.heading.casefold())[0]

    @property
    def kind(self) -> str:
        """The letter that LAS 2.0 gives to such a section; D for any other data, F for their definitions."""
        if self.title.startswith("log_"):
            return {"dat": "A", "def": "C", "par": "P"}.get(self.title[4:7], "O")
        if "_definition" in self.title:
            return "F"
        if (_DATA_TITLE.search(self.title) and self.title[0] not in "aw") or "|" in self.heading[:200]:
            return "A" if self.title in ("a", "ascii", "data") else "D"
        if "_parameter" in self.title:
            return "O"
        letter = self.title[:1].upper()
        return letter if letter and letter in "VWCPA" else "O"

    def rows(self) -> list[tuple[int, str]]:
        """The numbered lines that are neither blank nor comments."""
        numbered = enumerate(self.body, self.line + 1)
        return [(number, line) for number, line in numbered if line.lstrip()[:1] not in ("", "#")]

    def items(self, file: str) -> list[HeaderItem]:
        rows = self.rows()
        if len(rows) > _MAX_HEADER_LINES:
            raise InputError(
                file,
                f"line {self.line}",
                Both(
                    f"this header section has {len(rows):,} lines, and the limit is {_MAX_HEADER_LINES:,}",
                    f"слишком много строк в разделе заголовка: {len(rows)} при пределе {_MAX_HEADER_LINES}",
                ),
                Both(
                    "Check that a line starting with ~A stands above the data",
                    "Проверьте, есть ли перед данными строка, начинающаяся с ~A",
                ),
            )
        # Rulers and captions have neither of the signs that a header line needs.
        return [
            _header_item(line.strip(), f"line {number}", self.kind in "CF")
            for number, line in rows
            if "." in line or ":" in line
        ]


def looks_like_las(text: str) -> bool:
    return "~" in text[:200_000] and _SECTION.search(text, 0, 200_000) is not None


def read_las(text: str, file: str, words: Vocabulary) -> tuple[str, list[Table], list[Section]]:
    """The format's name, the file's log tables (its other LAS 3.0 tables only if it has no log), and its sections."""
    sections = _sections(split_lines(text, file), file)
    header = [item for section in sections if section.kind in "VWP" for item in section.items(file)]
    first = {item.name.upper(): item for item in reversed(header)}
    stated = {name: item.value for name, item in first.items()}
    version = to_number(stated.get("VERS", ""))
    delimiter = _DELIMITERS.get(stated.get("DLM", "").upper())
    wrapped = stated.get("WRAP", "").upper().startswith("Y")
    data = [section for section in sections if section.kind == "A"]
    data = data or [section for section in sections if section.kind == "D"]
    if not data:
        raise InputError(
            file,
            f"line {sections[-1].line + len(sections[-1].body)}",
            Both("the file ends without a data section", "в файле нет раздела данных"),
            Both(
                "Check that it was copied whole, and that a line starting with ~A stands above the data",
                "Проверьте, полностью ли он скопирован и есть ли перед данными строка, начинающаяся с ~A",
            ),
        )
    filled = [(section, rows) for section in data if (rows := section.rows())]
    if not filled:
        raise InputError(
            file,
            f"line {data[0].line}",
            Both("the data section is empty", "раздел данных пуст"),
            Both("Export the file again, with its data", "Выгрузите файл заново, вместе с данными"),
        )
    identity = {
        name: value
        for name, label in _IDENTITY.items()
        if (value := _well_value(first.get(name), version, label, name))
    }
    tables: list[Table] = []
    for section, rows in filled:
        curves, curves_line = _definition(section, sections, file)
        check_size(file, 1 if wrapped else len(rows), len(curves))
        notes: list[Note] = []
        cells, lines = read_data(rows, len(curves), delimiter, wrapped, file, notes)
        columns = [
            Column(curve.name, curve.unit, values, texts, curve.description)
            for curve, (values, texts) in zip(curves, cells, strict=True)
        ]
        limits = [to_number(stated.get(name, "")) for name in ("STRT", "STOP")] if len(filled) == 1 else []
        columns = in_data_order(columns, _captions(section, sections), limits, words, file, section.line, notes)
        if len(filled) == 1:
            notes += _ends_early(first.get("STOP"), columns[depth_position(columns, words) or 0], file)
        tables.append(
            Table(
                file,
                tidy_columns(columns),
                np.array(lines, dtype=np.int32),
                "line",
                heading_place=f"line {curves_line}",
                part=f"section at line {section.line}" if len(filled) > 1 else None,
                well=_well_value(first.get("WELL"), version, "well", "well name"),
                header=header,
                null=to_number(stated.get("NULL", ""), "," if "," in stated.get("NULL", "") else "."),
                notes=notes,
                identity=identity,
            )
        )
    return f"LAS {version:.1f}" if version else "LAS", tables, sections


def _sections(lines: list[str], file: str) -> list[Section]:
    starts = [at for at, line in enumerate(lines) if "~" in line and line.lstrip().startswith("~")]
    check_table_count(file, len(starts))
    return [
        Section(lines[start].strip().lstrip("~ \t"), start + 1, lines[start + 1 : stop])
        for start, stop in zip(starts, [*starts[1:], len(lines)], strict=True)
    ]


def _captions(data: Section, sections: list[Section]) -> list[list[str]]:
    """The words of the lines that may name the columns: the ~A line, and a comment just below or above it."""
    above = [section.body for section in sections if section.line < data.line]
    comments = [line for line in (*data.body[:2], *(above[-1][-3:] if above else ())) if line.lstrip().startswith("#")]
    lines = [" ".join(data.heading.split()[1:]), *(line.strip("# \t") for line in comments)]
    return [line.replace(",", " ").split() for line in lines]


def _header_item(line: str, place: str, is_curve: bool) -> HeaderItem:
    """Split `NAME.UNIT VALUE : DESCRIPTION`, any part of which may be missing."""
    line = re.sub(r"\{[^{}]*\}", "", line[:2000])
    left, colon, description = line.rpartition(":")
    if not colon:
        left, description = line, ""
    if left.startswith(".") and not re.match(r"\.\w+\s*\.", left):
        name, unit, value = "", *left[1:].partition(" ")[::2]
    elif parts := (is_curve and _DOTTED_NAME.fullmatch(left)) or _NAME_UNIT_REST.fullmatch(left):
        name, unit, value = parts.groups()
    else:
        name, unit, value = left, "", ""
    if scaled := _SCALED_UNIT.fullmatch(unit + value):
        unit, value = scaled[1] + scaled[2], scaled[3]
    return HeaderItem(name.strip(), unit.partition(":")[0], value.strip(), description.strip(), place)


def _definition(data: Section, sections: list[Section], file: str) -> tuple[list[HeaderItem], int]:
    """The curves of a data section, and the line at which they are listed."""
    named = data.heading.partition("|")[2].strip().casefold()
    own = data.title.replace("data", "definition")
    found = [section for section in sections if section.kind in "CF" and section.title in (named, own)]
    found = found or [section for section in sections if section.kind == "C"]
    above = [section for section in found if section.line < data.line]
    for section in (above or found)[-1:]:
        if curves := section.items(file):
            return [_with_stray_unit(curve) for curve in curves], section.line
    if data.kind == "A" and len(names := data.heading.split()[1:]) == len(data.rows()[0][1].split()):
        return [HeaderItem(name, "", "", "", f"line {data.line}") for name in names], data.line
    raise InputError(
        file,
        f"line {data.line}",
        Both("no curve section says what these data are", "для этих данных нет списка кривых"),
        Both("Add a ~Curve section with one line a column", "Добавьте раздел ~Curve, по строке на каждый столбец"),
    )


def _with_stray_unit(curve: HeaderItem) -> HeaderItem:
    """In `DT . US/F :` the unit has slipped into the place of the API code."""
    first = next(iter(curve.value.split()), "")
    return curve if curve.unit or is_number(first) else curve._replace(unit=first)


def _well_value(item: HeaderItem | None, version: float | None, *captions: str) -> str | None:
    if item is None:
        return None
    # LAS 1.2 puts the value after the colon, though not every writer knows it.
    labels = ("", *(caption.casefold() for caption in captions))
    value, other = item.value, item.description
    if version and version < 2 and other.casefold() not in labels:
        value = other
    return value if value.casefold() not in labels else None


def _ends_early(stop: HeaderItem | None, index: Column, file: str) -> list[Note]:
    stated = to_number(stop.value) if stop else None
    values = index.values[np.isfinite(index.values)]
    if stop is None or stated is None or len(values) < 2:
        return []
    slack = 1.5 * abs(float(values[-1]) - float(values[-2]))
    if float(values.min()) - slack <= stated <= float(values.max()) + slack:
        return []
    en = f"The header stops at {stated:g} but the data at {values[-1]:g}; the file may be cut short."
    ru = f"В заголовке конец записи {stated:g}, а в данных {values[-1]:g}; возможно, файл неполон."
    return [Note("stop_differs", "remark", en, ru, file, stop.place)]
