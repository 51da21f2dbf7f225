"""Well-file settings that headers and curve names supply, where they leave no doubt."""

from collections.abc import Mapping, Sequence
from itertools import groupby, pairwise

import numpy as np

from ..errors import Both, listed
from ..formats.table import Floats, Table
from ..logs import Curve, Hint, LocalHint
from ..vocabulary import CurveSpec, Vocabulary, name_key, term
from .columns import Candidate, filled
from .headers import agreed, header_values


def gather_hints(tables: Sequence[Table], chosen: Mapping[str, Candidate], words: Vocabulary) -> dict[str, Hint]:
    hints: dict[str, Hint] = {}
    for key, spec in words.settings.items():
        if stated := _stated(tables, spec, words):
            hints[key] = stated
    outranked: set[str] = set()
    for name, found in chosen.items():
        # Of neutron porosity, conventional units and counts, only the first that the well has may speak.
        if name not in outranked:
            outranked.update(words.curves[name].otherwise)
            for key, value in _said_by_name(found, words).items():
                hints.setdefault(key, _from_column(value, found))
    if (gamma := chosen.get("gamma")) and gamma.unit in words.measures["gamma"]:
        hints["gamma.unit"] = _from_column(gamma.unit, gamma)
    if gamma and (counts := chosen.get("neutron_counts")) and (ratio := counting_ratio(counts, gamma, words)):
        hints["radiometry.time_ratio"] = _from_column(ratio, gamma)
        _note_unlike_counting(gamma, counts)
    if (neutron := chosen.get("neutron")) and neutron.scale:
        hints["neutron.scale"] = neutron.scale
    return hints


def counting_ratio(wanted: Candidate, given: Candidate, words: Vocabulary) -> float | None:
    """What turns one count rate into the other's unit, if they are known to differ."""
    if not wanted.counted_in or not given.counted_in or wanted.counted_in == given.counted_in:
        return None
    rates = words.measures["timed_rate"]
    return rates[given.counted_in].scale / rates[wanted.counted_in].scale


def _note_unlike_counting(gamma: Candidate, neutron: Candidate) -> None:
    one, other = (f"{found.column.name} ({found.counted_in})" for found in (gamma, neutron))
    one_ru, other_ru = (f"{found.column.name} ({term(found.counted_in or '')})" for found in (gamma, neutron))
    en = f"{one} and {other} count over different times. Each keeps its unit, and the indicator factor allows for it."
    ru = f"У {one_ru} и {other_ru} разное время счёта. Единицы сохранены; коэффициент индикатора это учитывает."
    gamma.note("unlike_counting", "remark", en, ru)


def neutron_hints(parts: Sequence[Candidate], curve: Curve, depth: Floats, words: Vocabulary) -> list[LocalHint]:
    """Where the runs of a spliced neutron differ in scale or tool: each one's own, over the depths that it gave."""
    said = {(found.table.file, found.column.name): _of_neutron(found, words) for found in reversed(parts)}
    keys = sorted({key for hints in said.values() for key in hints})
    differing = [key for key in keys if len({key in hints and hints[key].value for hints in said.values()}) > 1]
    if not differing:
        return []
    # A gap belongs to the run above it.
    supplied = np.flatnonzero(filled(curve.values))
    cuts = np.searchsorted(supplied, [0, *(row for splice in curve.splices for row in (splice.start, splice.stop))])
    starts = supplied[np.unique(cuts[cuts < len(supplied)])].tolist()
    runs = [(origin, next(rows)) for origin, rows in groupby(starts, lambda row: curve.origin(row)[:2])]
    edges = [depth[0] - 1, *((depth[row - 1] + depth[row]) / 2 for _, row in runs[1:]), depth[-1] + 1]
    local = [
        LocalHint(hint.value, hint.file, hint.place, key, round(float(top), 6), round(float(base), 6))
        for key in differing
        for (origin, _), (top, base) in zip(runs, pairwise(edges), strict=True)
        if (hint := said[origin].get(key))
    ]
    if "neutron.scale" in differing:
        _note_scales(parts)
    return local


def _note_scales(parts: Sequence[Candidate]) -> None:
    scales = ((found.column.name, found.scale and str(found.scale.value)) for found in parts)
    told = listed(
        Both(f"{name}: {scale or 'not stated'}", f"{name}: {term(scale or 'не указана')}") for name, scale in scales
    )
    en = f"Each run of the neutron is read on its own scale ({told}), unless neutron.scale says otherwise."
    ru = f"Каждая запись НК взята в своей шкале ({told.ru}), если в neutron.scale не задано иное."
    parts[0].note("neutron_scale", "assumption", en, ru)


def _of_neutron(found: Candidate, words: Vocabulary) -> dict[str, Hint]:
    hints = {key: _from_column(value, found) for key, value in _said_by_name(found, words).items()}
    return hints | ({"neutron.scale": found.scale} if found.scale else {})


def _stated(tables: Sequence[Table], spec: CurveSpec, words: Vocabulary) -> Hint | None:
    lines = [list(header_values(table, spec, words)) for table in tables]
    if spec.highest:
        return max((own[0] for own in lines if own), key=lambda hint: float(hint.value), default=None)
    return agreed([hint for own in lines for hint in own])


def _said_by_name(found: Candidate, words: Vocabulary) -> dict[str, str]:
    """What follows from the curve's kind, and from the name under which it was found."""
    said: dict[str, str] = {}
    for entry in words.curves[found.name].says:
        if not entry.names:
            said |= entry.hints
    for entry in (*words.curves[found.match.name].says, *words.curves[found.name].says):
        if found.match.key in map(name_key, entry.names):
            said = entry.hints | said
    return said


def _from_column(value: float | str, found: Candidate) -> Hint:
    return Hint(value, found.table.file, f"column {found.column.name}")
