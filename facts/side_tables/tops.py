"""Formation tops: which column is the name, and which rows are no tops but the ends of others."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ..errors import Both, listed
from ..logs import Note, Pick
from .depths import depth_columns, frame_of, intervals
from .headings import (
    DEPTHS,
    Frame,
    Heading,
    Kind,
    frame_in,
    is_just,
    meaning,
    pattern,
    says,
    spoken,
    strange_words,
    unit_in,
)
from .opening import SideFile
from .table import SideTable
from .wells import Well, own_tables, the_best

TOPS = Kind(
    "tops", ("thickness", *DEPTHS, "well", "level", "name", "other"), (DEPTHS, ("name", "well")), ("named_zone",)
)
_LONGEST_NAME = 120
_HEAD_THEM = Both(
    "Head the columns `name` and `top`, and if there are such, `base` and `well`",
    "Озаглавьте столбцы «пласт» и «кровля», а если они есть — «подошва» и «скважина»",
)


def read_tops(opened: SideFile, well: Well) -> tuple[list[Pick], list[Note]]:
    """This well's, from the top down."""
    tables, notes = own_tables(replace(opened, tables=[*map(with_roles, opened.tables)]), well, one_a_sheet=True)
    if not tables:
        return [], notes
    table = the_best(tables)
    return picks_of(table, well), [*notes, *table.notes]


def picks_of(table: SideTable, well: Well) -> list[Pick]:
    columns = depth_columns(table)
    if not columns or not (name_columns := table.headed("name")):
        what = Both("names", "названия") if columns else Both("depths", "глубины")
        problem = Both(
            f"it is not clear which column holds the tops' {what}", f"неясно, в каком столбце {what.ru} отбивок"
        )
        raise table.refusal(problem + table.among, _HEAD_THEM)
    tops = [*columns.get("top", ()), *columns.get("depth", ())]
    top_at = min(tops, key=lambda at: not says(table.headings[at].text, "along_hole"), default=None)
    top, base, unit = intervals(table, well, top_at, next(iter(columns.get("base", ())), None))
    # A row that has no formation may have a group.
    names = [next(filter(None, cells), "") for cells in zip(*map(table.texts, name_columns), strict=True)]
    for texts in (table.texts(at) for at, one in enumerate(table.headings) if one.role is None):
        if {*map(spoken, texts)} == {"top", "base"}:
            names = [name if spoken(end) == "top" else f"{name} {end}" for name, end in zip(names, texts, strict=True)]
    lengths = np.array([*map(len, names)])
    table.fault(
        (lengths == 0) & ~np.isnan(top),
        lambda row: Both(f"the top at {top[row]:g} has no name", f"у отбивки на глубине {top[row]:g} нет названия"),
    )
    table.fault(
        lengths > _LONGEST_NAME,
        lambda row: Both(f"the name has {lengths[row]:,} characters", f"знаков в названии: {lengths[row]}"),
    )
    table.fault(
        top < 0,
        lambda row: Both(
            f"{names[row]} is at {top[row]:g}, which is an elevation and no depth along the hole",
            f"{names[row]}: {top[row]:g} — абсолютная отметка, а не глубина по стволу",
        ),
    )
    rows = np.flatnonzero(table.sound(~np.isnan(top))).tolist()
    if blank := listed(
        (name for row, name in enumerate(names) if name and np.isnan(top[row]) and row not in table.faults), 6
    ):
        en, ru = f"Tops with no depth were left out: {blank}.", f"Отбивки без глубины пропущены: {blank.ru}."
        table.note("tops_blank", "remark", en, ru)
    _check_order(table, [(names[row], float(top[row])) for row in rows], bool(np.isnan(base).all()))
    # Of units that share a top, the narrowest comes last, and so wins.
    ranks = [" ".join(cells) for cells in zip(names, *map(table.texts, table.headed("level")), strict=True)]
    rows.sort(key=lambda row: (top[row], says(ranks[row], "member") - says(ranks[row], "group")))
    # Programs write a base that was not picked as the top again.
    bases = [float(below) if below > above else None for above, below in zip(top, base, strict=True)]
    picks = [
        Pick(names[row], float(top[row]), bases[row], unit, (), table.sheet.file, table.place(row)) for row in rows
    ]
    return _with_ends(table, picks)


def _check_order(table: SideTable, tops: list[tuple[str, float]], lack_bases: bool) -> None:
    tops = [*dict.fromkeys(tops)]
    steps = [below - above for (_, above), (_, below) in pairwise(tops)]
    if min(steps, default=0) >= 0:
        return
    if lack_bases and max(steps) > 0 and 2 * len({name for name, _ in tops}) <= len(tops):
        problem = Both(
            "the same tops are listed again at other depths, as for several wells or authors",
            "те же отбивки повторены на других глубинах, как для разных скважин или авторов",
        )
        raise table.refusal(
            problem, Both("Add a column `well`, or keep one set", "Добавьте столбец «скважина» или оставьте один набор")
        )
    names = listed((name for (name, _), step in zip(tops[1:], steps, strict=True) if step < 0), 6)
    en = f"The tops were sorted by depth. Each of these was listed after a deeper one: {names}."
    table.note("tops_sorted", "repair", en, f"Отбивки упорядочены по глубине. После более глубоких стояли: {names.ru}.")


def ended_by(names: Sequence[str]) -> dict[int, int]:
    """For each row that begins no zone, the row that it ends: "Hugin base" ends Hugin, and "TD" the last top."""
    ends, latest = {}, dict[str | None, int]()
    for row, name in enumerate(names):
        key = " ".join(re.sub(rf"\b(?:{pattern('no_name')}|{pattern('says_base')})\b", "", spoken(name)).split())
        is_base = says(name, "says_base")
        if (ended := latest.get(None if is_just(name, "end_of_hole") else key if is_base else "-")) is not None:
            ends[row] = ended
        else:
            latest |= {None: row} if is_base else {None: row, key: row}
    return ends


def _with_ends(table: SideTable, picks: list[Pick]) -> list[Pick]:
    ends = {row: ended for row, ended in ended_by([pick.name for pick in picks]).items() if picks[row].base is None}
    for row, ended in ends.items():
        picks[ended] = replace(picks[ended], base=picks[ended].base or picks[row].top)
    if names := listed((picks[row].name for row in ends), 6):
        en = f"These rows end the zones above them, and begin none: {names}."
        table.note("tops_ends", "repair", en, f"Эти строки завершают зоны над ними и новых не начинают: {names.ru}.")
    return [pick for row, pick in enumerate(picks) if row not in ends]


def with_roles(table: SideTable) -> SideTable:
    """What the headings leave open, the cells may settle."""
    headings = [*table.headings]
    free = [at for at, one in enumerate(headings) if one.role not in ("well", "level") and any(table.texts(at))]
    numeric = [at for at in free if table.is_numeric(at)]
    worded = [at for at in free if at not in numeric and not all(map(unit_in, {*table.texts(at)} - {""}))]
    known = [at for at in numeric if headings[at].role in DEPTHS]
    unknown = [at for at in numeric if headings[at].role is None]
    named = [at for at in worded if headings[at].role == "name"]
    named = named or [at for at in worded if meaning(headings[at].text, ("top", "name"))]
    wide = [
        at
        for at in numeric
        if at in unknown or (headings[at].role in ("name", *DEPTHS) and strange_words(headings[at].text))
    ]
    plain = [at for at in known if at not in wide and frame_of(table, at) == Frame()]
    if table.headed("well") and not (named or plain or (worded and len(wide) == 1)) and wide and table.line is not None:
        return _lengthwise(table, wide)
    named = named or [at for at in numeric if headings[at].role == "name" and known]
    worded = [at for at in worded if headings[at].role != "other"]
    roles = dict.fromkeys(named or worded * (len(worded) == 1), "name")
    if not named and len(worded) == 2 and not table.headed("well") and not headings[worded[0]].text:
        first, second = (sum(a != b for a, b in pairwise(table.texts(at))) for at in worded)
        roles = dict(zip(worded, ("well", "name"), strict=True)) if first < second else {}
    if all(frame_of(table, at).is_vertical or headings[at].role == "base" for at in known):
        roles |= _unheaded_depths(table, unknown, known)
    for at, one in enumerate(headings):
        headings[at] = replace(one, role=roles.get(at, None if one.role == "name" else one.role))
    return replace(table, headings=headings)


def _unheaded_depths(table: SideTable, columns: list[int], known: list[int]) -> dict[int, str]:
    """The only numbers, or two columns that read as intervals one below another."""
    if len(columns) > 1 and table.texts(columns[0]) == [str(row + 1) for row in range(len(table.rows))]:
        columns = columns[1:]
    depths = np.array([table.columns[at].values for at in columns]).T.ravel()
    depths = depths[~np.isnan(depths)]
    is_shallow = any(depths.max(initial=0) < np.nanmax(abs(table.columns[at].values), initial=0) * 0.9 for at in known)
    if not is_shallow and (len(columns) == 1 or (len(columns) == 2 and (np.diff(depths) >= 0).all())):
        return dict(zip(columns, ("top", "base"), strict=False))
    return {}


def _lengthwise(table: SideTable, columns: list[int]) -> SideTable:
    """From a row for each well and a column for each top, to a row for each top."""
    wells, frames = table.headed("well"), {at: frame_in(table.headings[at].text) for at in columns}
    columns = [at for at in columns if frames[at] == min(frames.values())]
    text = table.headings[columns[0]].text
    depth = " ".join(
        filter(
            None,
            ("top", "TVD" * frames[columns[0]].is_vertical, "MSL" * (frames[columns[0]].datum == "sea"), unit_in(text)),
        )
    )
    names = {at: re.sub(r"[\s,]*[(\[].*[)\]]$|[\s,_]+(?:m|ft|м)$", "", table.headings[at].text) for at in columns}
    texts = {at: table.texts(at) for at in (*wells, *columns)}
    rows = [
        (line, [*(texts[at][row] for at in wells), name, texts[at][row]])
        for row, (line, _) in enumerate(table.rows)
        for at, name in names.items()
    ]
    headings = [*(table.headings[at] for at in wells), Heading("name", "name"), Heading(depth, "top")]
    return replace(table, headings=headings, rows=rows)
