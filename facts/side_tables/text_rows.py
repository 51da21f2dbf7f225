"""Lines of text as rows of cells. Spaces can part them in several ways, and the finder of tables tries each."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import islice

from ..errors import InputError
from ..formats.delimited import split_rows
from ..formats.grid import PROBE_ROWS, Row
from ..vocabulary import vocabulary
from .cells import any_number, has_number, is_depth
from .headings import DEPTHS, Kind, is_just, meaning

Span = tuple[int, int]
_DELIMITERS = ("\t", ";", "|", ",", None)
_DECIMAL_COMMA = re.compile(r"[^,]*\s\d{3,},\d{1,2}\s*|\s*\d{3,},\d{1,2}\s[^,]*")
# A name such as "#2 Sand" is none, nor is the heading "#" of a column of numbers.
_COMMENT = re.compile(r"\s*(?:#(?![\d,;|]|\t\S)|//|!)")
_WORD = re.compile(r'"[^"]*"|\S+')


def ways_to_part(
    lines: Sequence[str], file: str, kind: Kind, headings: Sequence[str] = ()
) -> Iterator[tuple[str | None, list[Row]]]:
    """Each with its delimiter. A comment is one cell that begins with "# ". `headings` stand apart from the text."""
    lines = [*lines]
    comments = {at: line.strip("#!/ \t") for at, line in enumerate(lines) if _COMMENT.match(line)}
    marks = [line.strip().upper() for line in lines[: 10 * PROBE_ROWS]]
    if "BEGIN HEADER" in marks and "END HEADER" in marks:
        # Petrel lists its columns one a line, some after their type and a comma.
        begin, end = marks.index("BEGIN HEADER"), marks.index("END HEADER")
        headings = [line.rpartition(",")[2].strip() for line in lines[begin + 1 : end] if line.strip()]
        lines[: end + 1] = [""] * (end + 1)
    lines = ["" if at in comments else line for at, line in enumerate(lines)]
    delimiter = max(_DELIMITERS, key=lambda delimiter: _fit(lines, delimiter, file))
    first = next((at for at, line in enumerate(lines) if any_number(_cells(line, delimiter, file))), 0)
    named = {
        at: cells
        for at in comments
        for cells in (_cells(comments[at], mark, file) for mark in (None, delimiter) if at < first)
        if _names_columns(cells, kind) and len(cells) <= 2 * len(_cells(lines[first], delimiter, file))
    }
    if (
        named
        and not headings
        and not any(_names_columns(_cells(line, delimiter, file), kind) for line in lines[:first])
    ):
        last = max(named)
        lines[last] = delimiter.join(named[last]) if delimiter else comments[last]
        del comments[last]
    above = [(0, [*headings])] if headings else []
    remarks = [(at + 1, [f"# {text}"]) for at, text in comments.items()]
    for rows in [[*split_rows(lines, delimiter, file)]] if delimiter else _spaced(lines, first, file, kind, headings):
        yield delimiter, sorted([*above, *rows, *remarks], key=lambda row: row[0])


def _spaced(lines: list[str], first: int, file: str, kind: Kind, headings: Sequence[str]) -> Iterator[list[Row]]:
    if any("  " in line.strip() for line in lines[first:]):
        chunked = [_chunks(line) for line in lines]
        yield _by_position(lines, chunked, kind)
        yield [(number, [text for text, _ in chunks]) for number, chunks in enumerate(chunked, 1)]
    yield _by_words([*split_rows(lines, None, file)], kind, headings)


def _cells(line: str, delimiter: str | None, file: str) -> list[str]:
    with suppress(InputError):
        return next((cells for _, cells in split_rows([line], delimiter, file)), [])
    return []


def _fit(lines: list[str], delimiter: str | None, file: str) -> int:
    """How many rows a delimiter parts into a number and something else. Spaces part any title, so they count less."""
    probe = [*islice(filter(str.strip, lines), 3 * PROBE_ROWS)]
    if delimiter == ",":
        probe = [line for line in probe if not _DECIMAL_COMMA.fullmatch(line) and not _is_spaced_numbers(line)]
    rows = (_cells(line, delimiter, file) for line in probe)
    return sum(len(cells) > 1 and any(map(is_depth, cells)) for cells in rows) * (1 if delimiter is None else 2)


def _is_spaced_numbers(line: str) -> bool:
    """As in a report that writes 1,200.00."""
    return sum(has_number(word) and word[-1] != "," for word in line.split()[:5]) > 2


def _names_columns(cells: Sequence[str], kind: Kind) -> bool:
    found = [role for cell in cells if (role := kind.role_of(cell))]
    return len(found) > 1 and not any_number(cells)


def _chunks(line: str) -> list[tuple[str, Span]]:
    """Words that one space parts stay together, but for quotations, numbers side by side, and long ones."""
    chunks: list[tuple[str, Span]] = []
    before = '"'
    for word in _WORD.finditer(line):
        text, (start, end) = word[0], word.span()
        is_apart = '"' in (before[0], text[0]) or (has_number(text) and (has_number(before) or len(text) > 3))
        if not is_apart and start - chunks[-1][1][1] < 2:
            start = chunks.pop()[1][0]
        chunks.append((line[start:end].strip('"'), (start, end)))
        before = text
    return chunks


def _by_position(lines: list[str], chunked: list[list[tuple[str, Span]]], kind: Kind) -> list[Row]:
    """Columns of fixed width, in which a cell may be blank. Each set of headings has its own."""
    is_data = [len(one) > 1 and any_number(text for text, _ in one) and one[0][0][-1:] != ":" for one in chunked]
    starts, seen_data = [0], False
    for at, chunks in enumerate(chunked):
        seen_data |= is_data[at]
        if seen_data and not is_data[at] and _names_columns([text for text, _ in chunks], kind):
            starts.append(at)
            seen_data = False
    rows = []
    for part in map(range, starts, [*starts[1:], len(lines)]):
        first = next((at for at in part if is_data[at]), part.start)
        above = [at for at in range(part.start, first) if lines[at].strip()][-2:]
        rulers = [lines[at] for at in above if re.fullmatch(r"\s*(?:[-=]+ +)+[-=]+\s*", lines[at])]
        spans = [word.span() for word in _WORD.finditer(rulers[0])] if rulers else []
        spans = spans or _merged([span for at in part if is_data[at] for _, span in chunked[at]])
        for _, span in (chunk for at in above if len(chunked[at]) > len(spans) for chunk in chunked[at]):
            spans = spans if any(_overlap(span, other) > 0 for other in spans) else sorted([*spans, span])
        rows += [(at + 1, _placed(lines[at], chunked[at], spans)) for at in part]
    return rows


def _merged(spans: list[Span]) -> list[Span]:
    merged: list[Span] = []
    for start, end in sorted({*spans}):
        merged.append((merged[-1][0], max(end, merged.pop()[1])) if merged and start <= merged[-1][1] else (start, end))
    return merged


def _overlap(one: Span, other: Span) -> int:
    return min(one[1], other[1]) - max(one[0], other[0])


def _placed(line: str, chunks: list[tuple[str, Span]], spans: list[Span]) -> list[str]:
    is_title = len(chunks) == 1 and not vocabulary({}).is_unit(chunks[0][0])
    # A full row needs no aligning, and headings often have none.
    if is_title or len(chunks) in (0, len(spans)) or not spans:
        return [text for text, _ in chunks]
    cells = [""] * len(spans)
    for chunk in chunks:
        is_spread = sum(_overlap(chunk[1], span) > 0 for span in spans) > 1
        for text, own in [(word[0], word.span()) for word in _WORD.finditer(line, *chunk[1])] if is_spread else [chunk]:
            at = max(range(len(spans)), key=lambda at: _overlap(own, spans[at]))
            cells[at] = f"{cells[at]} {text}".strip()
    return cells


def _by_words(rows: list[Row], kind: Kind, given: Sequence[str]) -> list[Row]:
    """Where single spaces part the cells, join the words of a heading, a name or a title again."""
    rows = [(number, _paired(cells, lambda pair: has_number(pair) and pair[-1].isalpha())) for number, cells in rows]
    data = [cells for _, cells in rows if any_number(cells) and cells[0][-1:] != ":"][:PROBE_ROWS]
    before, after = (min((_leading_numbers(cells[::way]) for cells in data), default=0) for way in (1, -1))
    # In "Zone 1 1000" the 1 is part of the name.
    after -= after > 1 and all(re.fullmatch(r"\d\d?", cells[-after]) for cells in data)
    parted = []
    for number, cells in [(0, [*given]), *rows]:
        if not any_number(cells) and data:
            tries = (cells, _paired(cells, lambda pair: is_just(pair, "paired")))
            if fitting := next((one for one in tries if _heads(one, data, kind)), None):
                cells, before = fitting, _name_at(fitting)
                after = len(cells) - before - 1
            elif not all(cell[:1] in "([" or vocabulary({}).is_unit(cell) for cell in cells):
                cells = [" ".join(cells)]
        elif "name" in kind.roles:
            cells = _with_name(cells, before, after)
        parted.append((number, cells))
    return parted[1:]


def _paired(cells: list[str], are_one: Callable[[str], bool]) -> list[str]:
    joined: list[str] = []
    for cell in cells:
        joined.append(f"{joined.pop()} {cell}" if joined and are_one(f"{joined[-1]} {cell}") else cell)
    return joined


def _heads(cells: list[str], data: list[list[str]], kind: Kind) -> bool:
    """A line of words may be a title. True headings have numbers under their depths."""
    name = _name_at(cells)
    depths = [
        at for at, cell in enumerate(cells) if kind.role_of(cell) in DEPTHS and (at != name or "name" not in kind.roles)
    ]
    tried = (_with_name(one, name, len(cells) - name - 1) if "name" in kind.roles else one for one in data)
    fitting = sum(len(one) >= len(cells) and all(is_depth(one[at]) for at in depths) for one in tried)
    return len(cells) > 1 and bool(depths) and 2 * fitting > len(data)


def _name_at(headings: list[str]) -> int:
    return next((at for at, cell in enumerate(headings) if meaning(cell, ("name",))), 0)


def _with_name(cells: list[str], before: int, after: int) -> list[str]:
    end = len(cells) - after
    is_quoted = any(" " in cell and not has_number(cell) for cell in cells)
    return [*cells[:before], " ".join(cells[before:end]), *cells[end:]] if end > before and not is_quoted else cells


def _leading_numbers(cells: list[str]) -> int:
    return next((at for at, cell in enumerate(cells) if not has_number(cell)), len(cells))
