"""Labelled samples as the product weighs them."""

import zlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, fields, replace

import numpy as np
from known_wells import PAY_POROSITY, KnownWell, nearest_rows

from paletka.api import read_well, run_files
from paletka.engine.inference import Inference
from paletka.knowledge.base import KnowledgeBase
from paletka.knowledge.methods.section.clouds import LOGS
from paletka.knowledge.methods.section.surroundings import window_sums
from paletka.knowledge.methods.section.views import readings_of

from .modelled import SECTIONS, modelled_well

FLUID = np.array([1.0, 610.0])
"""The density and slowness of the one pore fluid to which all the logs are brought."""
STEP_M = 0.9
"""Neighbouring samples repeat each other, so one is kept in this length; in core, three."""
CORED_WELL_WORTH_M = 130
"""A well with core or a named member counts as this length of an interpreter's labels, however short it is.
Several in one basin repeat each other, so n of them count as √n."""
RARE_WORTH = {"coal": 14, "carbonate": 1.3, "marl": 1.8}
"""A miss in a rock that is rare in these wells costs more than its share, as it would in a basin that is rich in it."""
TRUSTED_ROCKS = {"sergipe": ["anhydrite"]}
"""In these basins the labels of the other rocks are too rough to learn from."""
HIDDEN_LOGS = [(2, 5, 6), (0, 1, 5, 6), (0, 6), (4, 5, 6), (3, 4, 5, 6), (1, 6)]
"""Each well is seen again with these logs hidden in turn, so that the weights hold for wells with fewer."""
_HIDDEN_LENGTH_M, _CONTEXT_M = 80, 25
_LOG_OF_SIGN = [0, 0, 2, 3, 5, 0, 2, 3, 1, 3, 1, 2]


@dataclass(frozen=True)
class Examples:
    """The last axis runs over the samples. Unlabelled ones, with a worth of 0, are the others' company."""

    logs: np.ndarray
    signs: np.ndarray
    bad_hole: np.ndarray
    depth: np.ndarray
    rock: np.ndarray
    worth: np.ndarray
    basin: np.ndarray

    def at(self, rows: np.ndarray) -> "Examples":
        return Examples(*(getattr(self, field.name)[..., rows] for field in fields(self)))


def joined(parts: list[Examples]) -> Examples:
    """Each part lies far below the last, so that none is another's company."""
    whole = {field.name: np.concatenate([getattr(p, field.name) for p in parts], axis=-1) for field in fields(Examples)}
    whole["depth"] = np.concatenate([part.depth + 1e5 * number for number, part in enumerate(parts)])
    return Examples(**whole)


def rocks_of(knowledge: KnowledgeBase) -> list[str]:
    return [name.removesuffix("_kinds") for name in knowledge.rules["weigh.propose"].actions["rock_kinds"].names]


def known_examples(wells: list[KnownWell], knowledge: KnowledgeBase) -> Iterator[Examples]:
    cored = Counter(well.basin for well in wells if well.core is not None or well.table("rocks") is None)
    for well in wells:
        samples = well.run(knowledge).samples
        labels = _labels(well, samples.logs.depth)
        labels[~np.isin(labels, TRUSTED_ROCKS.get(well.basin, rocks_of(knowledge)))] = ""
        interpreted = well.table("rocks") is not None and well.core is None
        length = None if interpreted else CORED_WELL_WORTH_M / np.sqrt(cored[well.basin])
        if (labels != "").any():
            yield from _examples(well.name, well.basin, samples.inference, labels, length)


def modelled_examples(knowledge: KnowledgeBase) -> Iterator[Examples]:
    for section in SECTIONS:
        logs, labels = modelled_well(section)
        run = run_files(knowledge, [logs], read_well(knowledge, {"gamma": {"unit": "api"}}))
        yield from _examples(f"modelled {section}", "modelled", run.samples.inference, labels)


def _examples(
    name: str, basin: str, inference: Inference, labels: np.ndarray, length: float | None = None
) -> Iterator[Examples]:
    """With `length`, the labels together count as so many metres."""
    knowledge, depth, evidence = inference.knowledge, inference.numbers("depth"), inference.column("evidence").copy()
    evidence[:, [3, 5]] -= (evidence[:, :2] - FLUID) * np.nan_to_num(evidence[:, 2:3]) / 100
    evidence[:, :2] = FLUID
    logs, rocks = readings_of(evidence)[1][: len(LOGS)], rocks_of(knowledge)
    signs = np.array([*map(inference.numbers, knowledge.rules["weigh.contrasts"].actions["own_weights"].arguments[3:])])
    rock = np.array([rocks.index(label) if label in rocks else -1 for label in labels])
    bad_hole = inference.numbers("bad_hole") > 1 / 2
    whole = Examples(logs, signs, bad_hole, depth, rock, np.zeros(len(rock)), np.full(len(rock), basin))
    in_context = window_sums((rock >= 0) * 1.0, depth, _CONTEXT_M) > 0
    short = np.count_nonzero(rock >= 0) < 2000
    stride = max(1, round(STEP_M / (3 if short else 1) / np.median(np.diff(depth))))
    for examples, every, share in ((whole, stride, 1), (_with_logs_hidden(whole, name), 2 * stride, 0.3)):
        part = examples.at(np.flatnonzero(in_context & np.isfinite(examples.logs[:4]).any(axis=0))[::every])
        labelled = part.rock >= 0
        each = length / max(labelled.sum(), 1) if length else every * np.median(np.diff(depth))
        rarity = np.array([RARE_WORTH.get(label, 1) for label in rocks])[part.rock]
        yield replace(part, worth=share * each * labelled * rarity)


def _labels(well: KnownWell, depths: np.ndarray) -> np.ndarray:
    labels = well.rocks_at(depths, "rocks" if well.table("rocks") is not None else "members")
    if well.pay is not None and well.core is None:
        labels[nearest_rows(depths, well.pay)] = "sand"
    if well.core is not None and "rock" in well.core:
        # A cored sand has shale and cemented beds in it, which the table does not name.
        plugs = well.core[(well.core.rock != "sand") | (well.core.porosity >= PAY_POROSITY)]
        labels[nearest_rows(depths, plugs.depth)] = plugs.rock
    return labels


def _with_logs_hidden(examples: Examples, name: str) -> Examples:
    turns = (examples.depth // _HIDDEN_LENGTH_M + zlib.crc32(name.encode())).astype(int) % len(HIDDEN_LOGS)
    hidden = np.array([[log in logs for logs in HIDDEN_LOGS] for log in range(len(examples.logs))])[:, turns]
    logs, signs = np.where(hidden, np.nan, examples.logs), np.where(hidden[_LOG_OF_SIGN], np.nan, examples.signs)
    return replace(examples, logs=logs, signs=signs)
