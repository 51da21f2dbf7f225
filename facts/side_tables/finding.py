"""Where a sheet's tables start and stop. Headings may stand in several rows, with cells merged across columns."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import zip_longest
from typing import NamedTuple

from ..formats.grid import Row
from ..vocabulary import vocabulary
from .cells import any_number, has_number, is_depth
from .headings import DEPTHS, Heading, Kind, holds, is_just, roles_in, spoken, strange_words, unit_in
from .table import Sheet, SideTable
from .wells import well_in_caption

_MOST_ROWS = 5
_MOST_WITHOUT_DEPTH = 30


class _Stack(NamedTuple):
    """The rows of a table's headings."""

    start: int
    stop: int
    headings: list[Heading]


def tables_in(sheet: Sheet, kind: Kind) -> list[SideTable]:
    """A table runs down to the next headings. If these are its own again, as on a report's next page, it goes on."""
    rows = [row for row in sheet.rows if any(cell.strip("-=_+|# ") for cell in row[1])]
    stacks = [*_stacks(rows, kind)] or _unknown_stack(rows, kind)
    tables: list[SideTable] = []
    remarks = rows[: stacks[0].start] if stacks else []
    for at, (start, stop, headings) in enumerate(stacks):
        table = next((table for table in tables if _repeats(headings, table.headings)), None)
        table = table or SideTable(kind, sheet, rows[start][0] if stop > start else None, headings, [], [])
        depths = [at for at, heading in enumerate(headings) if heading.role in DEPTHS or not heading.text]
        remarks += [row for row in rows[start:stop] if not _is_joined(row[1])]
        for row in rows[stop : stacks[at + 1].start if at + 1 < len(stacks) else None]:
            if not _is_data(row[1], depths, kind):
                remarks.append(row)
                continue
            tables += [] if table.rows else [table]
            table.rows.append(row)
            table.remarks += remarks
            remarks = []
    if tables:
        tables[-1].remarks += remarks
    return tables


def _is_data(cells: list[str], depths: Sequence[int], kind: Kind) -> bool:
    filled = [cell for cell in cells if cell]
    if not has_number(first := filled[0]):
        # "Alpha: 2000" may be a top, but elsewhere that is a line of a report's header.
        is_setting = first.endswith(":") and "name" not in kind.roles and _numbers_in(cells) < 3
        if first.startswith("# ") or is_setting or is_just(first, "summary") or well_in_caption(cells):
            return False
    placing = (cells[at] for at in depths if at < len(cells))
    return any_number(cells) or any(is_depth(cell) or (cell[:1].isdigit() and len(filled) > 1) for cell in placing)


def _stacks(rows: list[Row], kind: Kind) -> Iterator[_Stack]:
    """Of the rows that could head the same data: those with most roles, then with no numbers, then the fewest."""
    start = 0

    def rank(one: _Stack) -> tuple[int, bool, int]:
        return -roles_in(one.headings), any(_numbers_in(cells) for _, cells in rows[one.start : one.stop]), -one.start

    while start < len(rows):
        if not (found := _stack_from(rows, start, kind)):
            start += 1
            continue
        lower = (_stack_from(rows, at, kind) for at in range(start + 1, found.stop))
        top, start, _ = min((found, *(one for one in lower if one and one.stop == found.stop)), key=rank)
        while top and _is_joined(above := rows[top - 1][1]) and all(map(_qualifies, filter(None, above))):
            top -= 1
        yield _Stack(top, start, _joined(rows[top:start], kind))


def _stack_from(rows: list[Row], start: int, kind: Kind) -> _Stack | None:
    """Headings that begin in this row, and have a number below a depth."""
    (line, cells), is_named = rows[start], "name" in kind.roles
    if sum(map(bool, cells)) < 2 or (any_number(cells) if is_named else _is_mostly_numbers(cells)):
        return None
    if not any(map(kind.role_of, cells)) or not _may_head(cells):
        return None
    is_within_data = start and line == rows[start - 1][0] + 1 and any_number(rows[start - 1][1][1:])
    stop, headings = start + 1, _joined([rows[start]], kind)
    for at, (_, below) in enumerate(rows[start + 1 : start + _MOST_WITHOUT_DEPTH], start + 1):
        placed = [one for one, cell in zip(headings, below, strict=False) if one.role in DEPTHS and is_depth(cell)]
        if placed and not _counts_columns(below):
            is_plain = roles_in(headings) > 1 and min(strange_words(one.text) for one in placed) < 2
            return _Stack(start, stop, headings) if is_plain or not is_within_data else None
        # A top that has no depth is a row of words too.
        is_heading = (
            any(map(_qualifies, below)) and not any_number(below) if is_named else not _is_mostly_numbers(below)
        )
        if at == stop < start + _MOST_ROWS and (is_heading or _counts_columns(below)):
            stop += 1
            headings = _joined(rows[start:stop], kind)
    return None


def _unknown_stack(rows: list[Row], kind: Kind) -> list[_Stack]:
    """With no known word for a depth: the full row of words above the first numbers, or else no headings."""
    first = next((at for at, (_, cells) in enumerate(rows) if _is_data(cells, (), kind)), None)
    if first is None:
        return []
    # A row whose number was mistyped must not pass for headings.
    while first and any(
        has_number(below) and 2 * sum(map(str.isdigit, cell)) > len(cell)
        for cell, below in zip(rows[first - 1][1], rows[first][1], strict=False)
    ):
        first -= 1
    filled = sum(map(bool, rows[first][1]))
    needed = max(min(2, filled), filled - 1)
    for start in reversed(range(max(first - 2, 0), first)):
        cells = [cell for cell in rows[start][1] if cell]
        if len(cells) >= needed and _may_head(cells) and not all(map(vocabulary({}).is_unit, cells)):
            return [_Stack(start, first, _joined(rows[start:first], kind))]
    width = Counter(len(cells) for _, cells in rows[first:] if any_number(cells)).most_common(1)
    return [_Stack(first, first, [Heading()] * width[0][0])]


def _may_head(cells: list[str]) -> bool:
    first, *rest = filter(None, cells)
    is_setting = first.endswith(":") and not all(cell.endswith(":") for cell in rest)
    return not (is_setting or first.startswith("# ") or well_in_caption(cells) or _counts_columns(cells))


def _is_joined(cells: list[str]) -> bool:
    """Among headings, a first cell that stands alone is a caption, unless it is a unit."""
    return (any(cells[1:]) or vocabulary({}).is_unit(cells[0])) and _may_head(cells)


def _qualifies(cell: str) -> bool:
    """Whether it says no more than a unit or a kind of depth."""
    return vocabulary({}).is_unit(cell) or (bool(spoken(cell)) and not strange_words(cell))


def _joined(rows: Sequence[Row], kind: Kind) -> list[Heading]:
    """Each column's cells as one heading. One that names nothing alone takes the merged cell to its upper left."""
    kept = [cells for _, cells in rows if _is_joined(cells)] or [rows[0][1]]
    headings: list[Heading] = []
    spanning: list[str] = []
    for cells in zip_longest(*kept, fillvalue=""):
        first = next((at for at, cell in enumerate(cells) if cell), 0)
        spanning = [*spanning[:first], *cells[first:]]
        own = " ".join(" ".join(cells).split())
        role = kind.role_of(own)
        is_whole = role not in (None, *DEPTHS) or (role == "depth" and (unit_in(own) or not holds(own, "md")))
        text = own if is_whole else " ".join(" ".join(spanning).split())
        headings.append(Heading(text, kind.role_of(text), tuple(filter(None, cells))))
    total, seen = Counter(one.text.casefold() for one in headings if one.text), Counter[str]()
    for at, one in enumerate(headings):
        seen[key := one.text.casefold()] += 1
        headings[at] = replace(one, text=f"{one.text}:{seen[key]}") if total[key] > 1 else one
    return headings


def _repeats(later: Sequence[Heading], earlier: Sequence[Heading]) -> bool:
    pairs = zip_longest(later, earlier, fillvalue=Heading())
    return all(one.role == other.role and spoken(other.text).startswith(spoken(one.text)) for one, other in pairs)


def _numbers_in(cells: Sequence[str]) -> int:
    return 0 if _counts_columns(cells) else sum(map(has_number, filter(None, cells)))


def _is_mostly_numbers(cells: Sequence[str]) -> bool:
    return 2 * _numbers_in(cells) >= sum(map(bool, cells))


def _counts_columns(cells: Sequence[str]) -> bool:
    """Russian reports put 1, 2, 3… under the headings."""
    filled = [cell for cell in cells if cell]
    return len(filled) > 2 and all(cell == str(number) for number, cell in enumerate(filled, 1))
