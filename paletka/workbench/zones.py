"""The tops and zones that the page shows, and the edits that move, add, rename or remove a top."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel, ConfigDict

from ..engine.givens import setting_of
from ..engine.well_run import WellRun
from ..explain.wording import Wording
from ..facts.errors import Both, InputError
from ..facts.vocabulary import name_key
from ..facts.well_file.settings import SettingValue, as_typed_number
from ..facts.zoning.placing import extent_of
from ..facts.zoning.top_changes import keyed
from .bench import Outcome
from .editing import Edit, stated_at

Data = dict[str, Any]

_CHANGES = "top_changes"


class TopChange(BaseModel):
    model_config = ConfigDict(extra="forbid")

    of: str | None = None
    """None adds one."""
    name: str | None = None
    depth: str | None = None
    """With neither a name nor a depth, the top is removed."""

    @property
    def is_removal(self) -> bool:
        return self.name is None and self.depth is None


@dataclass(frozen=True)
class Top:
    name: str
    depth: float
    base: float | None
    zone: str
    """What the well file's `zones` call it. Only `name` is numbered where a fault repeats it."""


def tops_of(run: WellRun) -> list[Top]:
    """From the top down, in the well's unit."""
    well = run.well
    are_own_used = well.placement and any(note.code == "tops_own" for note in well.placement.notes)
    picks = well.tops.picks if well.tops else run.logs.tops if are_own_used else ()
    names = {pick.name for pick in picks}
    return [
        Top(pick.name, pick.top, pick.base, pick.name if pick.name in names else re.sub(r" \(\d+\)$", "", pick.name))
        for pick in keyed(picks, extent_of(run.logs))
        if pick.top is not None
    ]


def scopes_of(outcome: Outcome, wording: Wording) -> list[Data]:
    """The parts of the well that a setting can be stated for, other than the whole: each with its place in the file."""
    run, entries = outcome.run, stated_at(outcome.stated, ("zones",)) or []
    by_name = {name_key(name): at for at, name in _zones_of_tops(entries)}
    tops, extent, scopes = tops_of(run), extent_of(run.logs), []
    for top, below in zip(tops, [*(top.depth for top in tops[1:]), extent.base], strict=False):
        span = {"top": max(top.depth, extent.top), "base": min(top.base or below, extent.base)}
        at = by_name.get(name_key(top.name))
        if span["top"] < span["base"]:
            place = (
                {"path": ["zones", len(entries)], "fresh": {"name": top.name}}
                if at is None
                else {"path": ["zones", at]}
            )
            scopes.append({"key": f"top {top.name}", "label": top.name, "name": top.name, **span, **place})
    for at, entry in enumerate(entries):
        if stated_at(entry, ("top",)) is not None:
            span = {end: number_of(stated_at(entry, (end,))) for end in ("top", "base")}
            depths = f"{wording.depth(span['top'])}–{wording.depth(span['base'])} {wording.unit(run.logs.depth_unit)}"
            name = stated_at(entry, ("name",)) or ""
            scopes.append(
                {
                    "key": f"zone {at}",
                    "label": name or depths,
                    "name": name,
                    **span,
                    "path": ["zones", at],
                    "index": at,
                    "says": "; ".join(_said(entry, wording)),
                }
            )
    return scopes


def _said(entry: Data, wording: Wording) -> Iterator[str]:
    knowledge = wording.knowledge
    for key, name in knowledge.fact_of_key.items():
        stated, fact = stated_at(entry, tuple(key.split("."))), knowledge.facts[name]
        if fact.listed and stated:
            yield f"{wording.label(name)}: {', '.join(stated) if isinstance(stated, list) else stated}"
        elif isinstance(stated, str):
            word = setting_of(key, fact).word_for(stated)
            yield f"{wording.label(name)}: {wording.value(name, word) if word else stated}"


def number_of(text: str) -> float:
    """Of a well file that has been read, so it is one."""
    return float(as_typed_number(text))


def top_edits(outcome: Outcome, change: TopChange) -> tuple[list[Edit], list[Both]]:
    """The edits, and what to tell of the zones' settings.

    Tops that come from a table, the logs or a field stay there, and the well file holds only what differs.
    """
    tops, well = tops_of(outcome.run), outcome.run.well
    _check(change, tops)
    own, changes = (stated_at(outcome.stated, (key,)) for key in ("tops", _CHANGES))
    has_source = tops or any(file.format == "tops" for file in well.files)
    if changes or (has_source and not isinstance(own, dict)):
        edits = _beside_source(change, tops, changes or {}, well.tops.added if well.tops else ())
    else:
        edits = _in_place(change, tops, own)
    entries, remarks = [*(stated_at(outcome.stated, ("zones",)) or ())], []
    for source, heir in _heirs(change, tops):
        copies = _field_copies(outcome, source, heir)
        # The well's own entries are renamed below. A copy follows its original, since a later zone wins.
        if (source, heir) != (change.of, change.name):
            copies = [(at + 1, _renamed(entries[at], heir)) for at in reversed(_places_of(source, entries))] + copies
        for place, entry in copies:
            edits.append(Edit(("zones", len(entries)), entry, place))
            entries.insert(place, entry)
        en, ru = f"{heir} takes the settings of {source}", f"Зоне {heir} переданы параметры зоны {source}"
        remarks += [Both(en, ru)] * bool(copies)
    of_zones = _places_of(change.of or "", entries)
    if not change.is_removal:
        return edits + [Edit(("zones", at, "name"), change.name) for at in of_zones if change.name], remarks
    gone = Both(f"The settings of {change.of} went with it", f"Параметры зоны {change.of} удалены вместе с ней")
    return edits + [Edit(("zones", at), None) for at in reversed(of_zones)], remarks + [gone] * bool(of_zones)


def _heirs(change: TopChange, tops: list[Top]) -> Iterator[tuple[str, str]]:
    """Each zone's name, with a name that some of its rock is about to go under."""
    # After any change, a top that a fault repeats is a zone of its own.
    yield from ((top.zone, top.name) for top in tops if top.zone != top.name)
    if change.name and change.of and name_key(change.name) != name_key(change.of):
        yield change.of, change.name
    elif change.name and not change.of and (place := _place_among(tops, change.depth or "")):
        # A zone with a base of its own goes on beneath the new one.
        above = tops[place - 1]
        if above.base is None or above.base in [top.depth for top in tops[place : place + 1]]:
            yield above.zone, change.name


def _field_copies(outcome: Outcome, source: str, heir: str) -> list[tuple[int, Data]]:
    """What the field's well file says of a zone goes first in the well's own, so that its own zones still win."""
    return [
        (0, {"name": heir} | {key: _as_text(entry.value) for key, entry in zone.settings.items()})
        for zone in reversed(outcome.field_zones)
        if name_key(zone.name) == name_key(source)
    ]


def _as_text(value: SettingValue) -> Any:
    if isinstance(value, dict):
        return {column: [*map(_as_text, cells)] for column, cells in value.items()}
    return value if isinstance(value, str) else repr(value).removesuffix(".0")


def _renamed(entry: Data, name: str) -> Data:
    return {key: name if key.strip().lower() == "name" else value for key, value in entry.items()}


def _in_place(change: TopChange, tops: list[Top], stated: Any) -> list[Edit]:
    written = stated if isinstance(stated, dict) else {}
    key = _key_of(change.of, written)
    if change.is_removal:
        return [Edit(("tops", key), None)] + [Edit(("tops",), "no")] * (len(written) == 1)
    name, depths = change.name or key, _moved(written.get(key), change)
    if not written:
        return [Edit(("tops",), {name: depths})]
    place = [*written].index(key) + 1 if change.of else _place_among(tops, change.depth or "")
    return [Edit(("tops", name), depths, place)] + [Edit(("tops", key), None)] * bool(change.of and name != key)


def _beside_source(change: TopChange, tops: list[Top], written: Data, added: tuple[str, ...]) -> list[Edit]:
    """A top is renamed by removing it and adding another."""
    key = _key_of(change.of, written)
    removal = Edit((_CHANGES, key), None if change.of in added else "no")
    if change.is_removal:
        return [removal]
    if change.name is None:
        return [Edit((_CHANGES, key), _moved(written.get(key), change))]
    old = next((top for top in tops if top.name == change.of), None)
    edits = [Edit((_CHANGES, change.name), _moved(old and _depths_of(old, tops), change))]
    if (spelt := _key_of(change.name, written)) != change.name:
        edits.append(Edit((_CHANGES, spelt), None))
    return edits + [removal] * bool(old and name_key(old.name) != name_key(change.name))


def _moved(depths: Any, change: TopChange) -> Any:
    if change.depth is None:
        return depths
    return [change.depth, depths[1]] if isinstance(depths, list) else change.depth


def _key_of(name: str | None, written: Data) -> str:
    """A top's name as the well file spells it."""
    return next((key for key in written if name_key(key) == name_key(name or "")), name or "")


def _check(change: TopChange, tops: list[Top]) -> None:
    names = [top.name for top in tops]
    if change.of is not None and change.of not in names:
        problem = Both(f"there is no top '{change.of[:80]}'", f"нет отбивки «{change.of[:80]}»")
        raise InputError(None, None, problem, Both("Reload the page", "Обновите страницу"))
    if "" in (change.name, change.depth) or (change.of is None and None in (change.name, change.depth)):
        problem = Both("a top needs a name and a depth", "отбивке нужны название и глубина")
        raise InputError(None, None, problem, Both("Give both", "Укажите и то, и другое"))
    if change.name and name_key(change.name) in {name_key(name) for name in names if name != change.of}:
        problem = Both(f"there is a top '{change.name[:80]}' already", f"отбивка «{change.name[:80]}» уже есть")
        raise InputError(None, None, problem, Both("Choose another name", "Выберите другое название"))


def _depths_of(top: Top, tops: list[Top]) -> str | list[str]:
    """A base that is only the next top is left out, so that it follows when that top moves."""
    has_base = top.base is not None and top.base not in (other.depth for other in tops)
    return [f"{top.depth:.10g}", f"{top.base:.10g}"] if has_base else f"{top.depth:.10g}"


def _zones_of_tops(entries: list[Data]) -> Iterator[tuple[int, str]]:
    for at, entry in enumerate(entries):
        if stated_at(entry, ("top",)) is None:
            yield at, stated_at(entry, ("name",))


def _places_of(top: str, entries: list[Data]) -> list[int]:
    return [at for at, name in _zones_of_tops(entries) if name_key(name) == name_key(top)]


def _place_among(tops: list[Top], depth: str) -> int | None:
    try:
        return sum(top.depth <= number_of(depth) for top in tops)
    except ValueError:
        return None
