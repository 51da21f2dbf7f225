"""What headers say of the interval that was logged in open hole: the casing shoe, and the ends of the run."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..choices import ReadingChoices
from ..curves.headers import header_depths
from ..errors import Both
from ..logs import METRES_PER, DepthUnit, Hint, Note, line_spans
from ..vocabulary import Vocabulary, term
from .depths import step_of
from .merging import Track, stated_shift
from .runs import Run

SHOE_KEY = "hole.casing_shoe"
POROSITY_LOGS = ("density", "neutron", "neutron_cu", "neutron_counts", "dt")
_OPEN_HOLE_TOOLS = ("density", "dt")
# A run overlaps the casing, and a header's depths differ from the logs', by no more than these lengths.
_LONGEST_OVERLAP_M = 100.0
_SLACK_M = 10.0
# The median change of a caliper over a metre of pipe is less than this.
_ROUGH_MM = 1.0


def stated_shoe(
    run: Run, tracks: Sequence[Track], unit: str, wanted: DepthUnit, choices: ReadingChoices, words: Vocabulary
) -> Hint | None:
    """The shoe in a run's header: the logger's before the driller's, and of several strings the shallowest."""
    stated = list(header_depths(run.table, "casing_shoe", unit, wanted, words))
    if not stated:
        return None
    shallowest = min(depth for depth, _ in stated)
    shoe, item = next(pair for pair in stated if pair[0] - shallowest <= _SLACK_M / METRES_PER[wanted])
    shoe += stated_shift(run, choices)
    if not _shows_open_hole(tracks, shoe, wanted):
        return Hint(shoe, run.table.file, item.place)
    line = f"`hole: {{casing_shoe: {shoe:g}}}`"
    en = (
        f"The header puts a casing shoe at {shoe:g} {wanted}, but the logs above look like an earlier open-hole run, "
        f"and were kept. If they are cased, put {line} in the well file."
    )
    ru = (
        f"По заголовку башмак колонны на {shoe:g} {term(wanted)}, но кривые выше похожи на прежнюю запись в открытом "
        f"стволе и оставлены. Если там колонна, укажите в файле скважины {line}."
    )
    run.notes.append(Note("shoe_doubted", "assumption", en, ru, run.table.file, item.place))
    return None


def _shows_open_hole(tracks: Sequence[Track], shoe: float, unit: DepthUnit) -> bool:
    """A spliced file often keeps only the header of its last run."""
    metre = 1 / METRES_PER[unit]
    for track in tracks:
        if (rough := is_rough(track, shoe, unit)) is not None:
            return rough
    tops = [track.logged[0] for track in tracks if track.found.name in _OPEN_HOLE_TOOLS]
    return bool(tops) and bool(shoe - min(tops) > _LONGEST_OVERLAP_M * metre)


def is_rough(track: Track, base: float, unit: DepthUnit) -> bool | None:
    """Whether a caliper shows rock and not pipe above a depth. None if the track cannot tell."""
    metre = 1 / METRES_PER[unit]
    if track.found.name != "caliper" or not len(track.logged) or base - track.logged[0] <= _SLACK_M * metre:
        return None
    above = track.values[(track.depth < base) & ~np.isnan(track.values)]
    lag = max(round(metre / (step_of(track.depth) or metre)), 1)
    if len(above) <= lag or np.ptp(above) == 0:
        return None
    return bool(np.median(np.abs(above[lag:] - above[:-lag])) > _ROUGH_MM)


def one_shoe(runs: Sequence[tuple[list[Track], Hint | None]], unit: DepthUnit) -> tuple[list[Track], Hint | None]:
    """The well's shoe is that of the run that starts highest. A later run loses what it logged in its own casing."""

    def top(tracks: Sequence[Track]) -> float:
        return min((track.logged[0] for track in tracks if track.found.name in POROSITY_LOGS), default=np.inf)

    shoes = [shoe for _, shoe in runs if shoe]
    if not shoes:
        return [track for tracks, _ in runs for track in tracks], None
    first = min(shoes, key=lambda shoe: float(shoe.value))
    depth, slack = float(first.value), _SLACK_M / METRES_PER[unit]
    # A run without a shoe that starts far above it was logged before that casing was set.
    is_earlier = any(
        not shoe and _shows_open_hole(tracks, depth, unit) and top(tracks) < depth for tracks, shoe in runs
    )
    kept = []
    for tracks, shoe in runs:
        if shoe and (is_earlier or float(shoe.value) > depth + slack):
            tracks = [cut for track in tracks if len((cut := _below(track, float(shoe.value), unit)).logged)]
        kept += tracks
    return kept, None if is_earlier else first


def _below(track: Track, shoe: float, unit: DepthUnit) -> Track:
    curve = track.found.name
    if curve not in (*POROSITY_LOGS, "pe", "caliper", "density_correction", "sp") and "resistivity" not in curve:
        return track
    if track.logged[0] < shoe:
        name = track.found.column.name
        en = f"{name} was logged through casing above {shoe:g} {unit}, and is not used there."
        ru = f"Кривая {name} выше {shoe:g} {term(unit)} записана в колонне и там не использована."
        track.found.note("cased_part", "repair", en, ru, lines=line_spans(track.lines[track.depth < shoe]))
    return replace(track, values=np.where(track.depth < shoe, np.nan, track.values))


def outside_run(
    run: Run, tracks: Sequence[Track], unit: str, wanted: DepthUnit, choices: ReadingChoices, words: Vocabulary
) -> Iterator[Note]:
    """Readings beyond the interval that the header calls logged. Padding has gone, so these may be another run's."""
    logged = [track.logged for track in tracks if track.found.name in POROSITY_LOGS]
    for name, sign in (("top_logged", -1), ("base_logged", 1)) if logged else ():
        stated = list(header_depths(run.table, name, unit, wanted, words))
        if not stated:
            continue
        limit, item = max(stated, key=lambda pair: sign * pair[0])
        end = sign * max((sign * depth).max() for depth in logged)
        if sign * (end - limit - stated_shift(run, choices)) > _SLACK_M / METRES_PER[wanted]:
            ends = Both(f"{limit:g} {wanted} ({item.name})", f"{limit:g} {term(wanted)} ({item.name})")
            en = f"The run ends at {ends}, but there are readings to {end:g}. They were kept; check them."
            ru = f"Запись кончается на {ends.ru}, но отсчёты есть до {end:g}. Они оставлены; проверьте их."
            yield Note("outside_run", "remark", en, ru, run.table.file, item.place)
