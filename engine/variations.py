"""A well run again with something changed: one row's readings, a fact in every row, or a constant."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from ..facts.well_file import WellFile
from ..knowledge.base import KnowledgeBase
from ..knowledge.language.formulas import Table
from . import columns
from .columns import Column
from .inference import Inference
from .well_run import Sheet, WellRun


@dataclass(frozen=True)
class Variation:
    """Each column is of length 1."""

    in_row: Mapping[str, Column] = field(default_factory=dict)
    everywhere: Mapping[str, Column] = field(default_factory=dict)
    constants: Mapping[str, float] = field(default_factory=dict)
    tables: Mapping[str, Table] = field(default_factory=dict)
    """Facts that take these tables in every row."""


def vary(run: WellRun, sheet: Sheet, row: int, variation: Variation) -> tuple[WellRun, Sheet]:
    """The varied run, and its sheet that stands for `sheet`. Layers keep their bounds."""
    knowledge = with_constants(run.knowledge, variation.constants)

    def again(before: Sheet, samples: Sheet | None) -> Sheet:
        old = before.inference
        given = {**old.given, **variation.everywhere}
        given |= {name: columns.codes([at]) for at, name in enumerate(variation.tables, len(old.given_tables))}
        tables = [*old.given_tables, *variation.tables.values()]
        if before is sheet:
            for name, cell in variation.in_row.items():
                standing = given.get(name, columns.unknown_column(knowledge.facts[name]))
                given[name] = columns.fill(standing, cell, np.arange(old.size) == row)
        context = replace(old.context, inference=samples.inference) if old.context and samples else None
        return Sheet(before.logs, Inference(knowledge, old.size, given, tables, context))

    samples = run.samples
    if samples and (samples is sheet or variation.everywhere or variation.constants or variation.tables):
        samples = again(samples, None)
    layers = again(run.layers, samples)
    # A person's overrule would hide what the change does to the system's verdict.
    well = WellFile(**{**dict(run.well), "overrules": ()})
    varied = replace(run, knowledge=knowledge, well=well, layers=layers, samples=samples)
    return varied, layers if sheet is run.layers or samples is None else samples


def with_constants(knowledge: KnowledgeBase, values: Mapping[str, object]) -> KnowledgeBase:
    if not values:
        return knowledge
    changed = {name: knowledge.constants[name].model_copy(update={"value": value}) for name, value in values.items()}
    document = knowledge.document.model_copy(update={"constants": knowledge.constants | changed})
    return KnowledgeBase(document, stand_in=knowledge.stand_in)
