"""The rocks that the trainer teaches with: the manual's example, and seeded modelled ones."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, replace

import numpy as np
import pandas as pd

from .api import interpret
from .cases import all_cases
from .cases.modelling import KINDS, WELL, Rock, random_rock
from .engine.well_run import WellRun
from .explain.trainer import Arrow, phrases, render_trainer
from .explain.trainer.course import course
from .explain.trainer.exercises import NO_GROUP, Layer, can_be_asked, right_answers
from .explain.wording import Wording
from .knowledge.base import parse_yaml
from .knowledge.language.schema import Language
from .knowledge.methods.carbonate.grids import CHARTS

_POOL = 3000
"""Enough random rocks for the rarest group to come up several times."""
_CLEAR_OF_EDGES = 0.06
"""In dolomite share: about the radius of a point on the page."""
_CLEAN = (Rock(15), Rock(15, dolomite_share=1))
_EFFECTS = {
    "clay": {"kaolinite": 20, "illite": 20},
    "gypsum": {"gypsum": 20},
    "anhydrite": {"anhydrite": 30},
    "vugs": {"vugs": 6},
    "gas": {"gas": 6},
}


def trainer_page(language: Language, seed: int, per_group: int) -> str:
    rocks = list(_CLEAN)
    arrows: list[Arrow] = []
    for lesson, effects in _EFFECTS.items():
        for part, volume in effects.items():
            for start, clean in enumerate(_CLEAN):
                arrows.append((lesson, part, start, len(rocks)))
                rocks.append(replace(clean, **{part: volume}))
    layers = [*_published(language), *_modelled(language, seed, per_group)]
    return render_trainer(layers, _run(rocks).layers.inference, arrows, language, seed)


def _published(language: Language) -> Iterator[Layer]:
    """Without a layer that the engine calls otherwise than the manual: there, the printed answer would be refused."""
    case = all_cases()["table-6-1-readings"]
    assert case.well
    run = interpret(case.files, parse_yaml(case.well.read_text(encoding="utf-8")) | course().exercises.well)._run
    printed = pd.read_csv(case.folder / "expected.csv")[[*(chart.call for chart in CHARTS), "group", "lithology"]]
    for row, label in enumerate(run.layers.logs.labels or ()):
        calls = [run.layers.inference.value(name, row) or NO_GROUP for name in printed.columns]
        if can_be_asked(run, row) and calls == printed.iloc[row].tolist():
            yield Layer(run, row, phrases(language)["published"].format(layer=label))


def _modelled(language: Language, seed: int, per_group: int) -> Iterator[Layer]:
    """Rocks that the criteria read rightly and with room to spare, so that no exercise hangs on a hair."""
    random = np.random.default_rng(seed)
    kinds = [KINDS[number % len(KINDS)] for number in range(_POOL)]
    rocks = [random_rock(kind, random) for kind in kinds]
    # Only much gypsum in a dolomite reaches group IX.
    rocks += [replace(rock, gypsum=rock.gypsum + 10) for rock in rocks if rock.gypsum]
    kinds += ["gypsiferous"] * (len(rocks) - len(kinds))
    run = _run(rocks)
    inference, said = run.layers.inference, phrases(language)
    edges = ("limestone_edge", "limestone_band_top", "dolomite_band_bottom", "dolomite_edge")
    room = np.min([np.abs(inference.numbers(f"share{n}") - inference.column(e)) for n in "123" for e in edges], axis=0)

    taken: Counter[object] = Counter()
    for row in np.flatnonzero(room > _CLEAR_OF_EDGES).tolist():
        group = inference.value("group", row)
        if taken[group] < per_group and can_be_asked(run, row) and _is_read_rightly(run, row, kinds[row], rocks[row]):
            taken[group] += 1
            rock = _described(rocks[row], Wording(run.knowledge, language), said)
            yield Layer(run, row, said["modelled"].format(rock=rock))


def _is_read_rightly(run: WellRun, row: int, kind: str, rock: Rock) -> bool:
    """Otherwise a learner who named what the rock really is would be told no."""
    return right_answers(run.layers.inference, row).get(kind) == rock.lithology


def _described(rock: Rock, wording: Wording, said: Mapping[str, str]) -> str:
    parts = asdict(rock) | {"dolomite_share": 100 * rock.dolomite_share}
    return ", ".join(f"{said[f'rock_{name}']} {wording.number(part, 0, '%')}" for name, part in parts.items() if part)


def _run(rocks: Sequence[Rock]) -> WellRun:
    tops = 1000.0 + 3 * np.arange(len(rocks))
    beds = pd.DataFrame([rock.readings() for rock in rocks]).assign(top=tops, base=tops + 3)
    return interpret(beds, WELL | course().exercises.well)._run
