"""What is given to the rules: the curves, each row's place, and the settings of the well file and the headers."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..facts.logs import METRES_PER, Hint, Logs
from ..facts.well_file import Entry, Interval, WellFile, WellFileSchema
from ..facts.well_file.settings import Setting
from ..facts.zoning.placing import zone_numbers
from ..knowledge.base import KnowledgeBase, as_table
from ..knowledge.language.formulas import Table
from ..knowledge.language.schema import Fact, Label
from . import columns
from .columns import Column, Mask
from .core_plugs import PLUGS, plug_table


def setting_of(key: str, fact: Fact) -> Setting:
    labels: Mapping[str, Label] = fact.entries if fact.listed else fact.values
    words = {word: (label.en, label.get("ru"), *label.also) for word, label in labels.items()}
    unit = "the well's depth unit" if fact.is_depth else fact.unit
    return Setting(key, unit, fact.range, words, tuple(fact.columns), fact.whole_percent, fact.listed)


def well_file_schema(knowledge: KnowledgeBase) -> WellFileSchema:
    facts = knowledge.facts
    return WellFileSchema(
        settings={fact.setting: setting_of(fact.setting, fact) for fact in facts.values() if fact.setting},
        verdict={name: setting_of(name, fact) for name, fact in facts.items() if fact.output and not fact.given},
    )


def within(interval: Interval, logs: Logs) -> Mask:
    """The rows whose middle lies in the interval. Its base belongs to the next one, or to it at the well's end."""
    depth = logs.depth
    above_base = depth <= interval.base if interval.base == depth.max() else depth < interval.base
    return (depth >= interval.top) & above_base


def statements(key: str, logs: Logs, well: WellFile) -> Iterator[tuple[Entry | Hint, Mask]]:
    """Each statement of a setting with the rows that it covers. A later one wins over an earlier."""
    for hint in (hint for hint in logs.local_hints if hint.key == key):
        yield hint, (logs.depth >= hint.top) & (logs.depth < hint.base)
    for entry in (logs.hints.get(key), well.settings.get(key)):
        if entry:
            yield entry, np.ones(1, dtype=bool)
    for zone in well.zones:
        if key in zone.settings:
            yield zone.settings[key], within(zone, logs)


@dataclass
class Givens:
    facts: dict[str, Column] = field(default_factory=dict)
    tables: list[Table] = field(default_factory=list)
    sources: dict[str, list[tuple[Entry | Hint | None, Column, Mask]]] = field(default_factory=dict)
    """For each stated fact, what lies beneath its statements and then each of them, with its value and its rows."""
    _holders: dict[str, tuple[Column, dict[int, int]]] = field(default_factory=dict)
    """For a stated fact, the place among its sources of the one that holds in each row, and of each statement."""

    def without(self, name: str, entries: Sequence[Entry]) -> Column:
        """A stated fact as it would be given without these statements."""
        left_out = set(map(id, entries))
        (_, column, _), *stated = self.sources[name]
        for entry, value, rows in stated:
            column = column if id(entry) in left_out else columns.fill(column, value, rows)
        return column

    def governed(self, name: str, entry: Entry) -> Mask:
        """The rows where this statement is the one that holds."""
        if name not in self._holders:
            holder = np.zeros(1, dtype=np.intp)
            for place, (_, _, rows) in enumerate(self.sources[name]):
                holder = columns.fill(holder, np.array([place]), rows)
            self._holders[name] = holder, {id(other): place for place, (other, *_) in enumerate(self.sources[name])}
        holder, places = self._holders[name]
        return np.asarray(holder == places[id(entry)])


def gather(knowledge: KnowledgeBase, logs: Logs, well: WellFile) -> Givens:
    givens = Givens()
    metres = METRES_PER[logs.depth_unit]
    for name, fact in knowledge.facts.items():
        if fact.given and name in logs.curves:
            values = logs.curves[name].values
            givens.facts[name] = columns.encode(fact, values) if fact.values else values
        if fact.setting and (stated := list(statements(fact.setting, logs, well))):
            beneath = givens.facts.get(name, columns.unknown_column(fact))
            givens.sources[name] = [
                (None, beneath, np.ones(1, dtype=bool)),
                *((entry, _stated_column(fact, entry, metres, givens.tables), rows) for entry, rows in stated),
            ]
            givens.facts[name] = givens.without(name, ())

    if well.core:
        givens.tables.append(plug_table(well.core, logs))
        givens.facts[PLUGS] = columns.codes([len(givens.tables) - 1])
    givens.facts["depth"] = logs.depth * metres
    givens.facts["row_kind"] = columns.encode(knowledge.facts["row_kind"], ["layer" if logs.are_layers else "sample"])
    zone_number = np.zeros(1)
    for number, zone in enumerate(well.zones, start=1):
        zone_number = columns.fill(zone_number, np.array([float(number)]), within(zone, logs))
    givens.facts["zone_number"] = zone_number
    if _takes(knowledge, "named_zone"):
        numbers = zone_numbers(well.named_zones, logs) if well.named_zones else np.zeros(1)
        givens.facts["named_zone"] = numbers.astype(float)
    if well.survey and _takes(knowledge, "tvd"):
        givens.facts["tvd"] = well.survey.tvd_at(logs.depth) * metres
    if logs.are_layers:
        givens.facts["thickness"] = (logs.base - logs.top) * metres
        givens.facts["layer_number"] = np.arange(1.0, len(logs) + 1)
    return givens


def _takes(knowledge: KnowledgeBase, name: str) -> bool:
    """A stored rule base may be older than a given fact."""
    return name in knowledge.facts and knowledge.facts[name].given


def _stated_column(fact: Fact, entry: Entry | Hint, metres: float, tables: list[Table]) -> Column:
    if isinstance(entry.value, dict):
        table = as_table(dict(entry.value))
        tables.append({name: cells * metres for name, cells in table.items()} if fact.is_depth else table)
        return columns.codes([len(tables) - 1])
    if isinstance(entry.value, str):
        return columns.encode(fact, [entry.value])
    return np.array([entry.value * (metres if fact.is_depth else 1.0)])
