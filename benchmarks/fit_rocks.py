"""Fit the spreads and priors of the common rocks to all the known wells at once, and write them into the rule base.

usage: python benchmarks/fit_rocks.py KNOWN_WELLS_FOLDER...
"""

import sys
from pathlib import Path

import numpy as np
from known_wells import KnownWell, known_wells
from rock_fit import parameters
from rock_fit.examples import joined, known_examples, modelled_examples, rocks_of
from rock_fit.objective import Objective
from scipy.optimize import minimize

from paletka.engine.variations import with_constants
from paletka.knowledge.base import KnowledgeBase, load_knowledge

TARGET = Path(__file__).parents[1] / "knowledge/methods/section/3_fitted.yaml"
ITERATIONS = 30
_NAMES = {
    "carbonate_pores": ("pores of carbonate", "поровое пространство карбонатов"),
    "carbonate_grains": ("grains of carbonate", "скелет карбонатов"),
    "marl_kinds": ("kinds of marl", "разновидности мергеля"),
    "sand_pores": ("pores of sand", "поровое пространство песчаников"),
    "sand_grains": ("grains of sand", "скелет песчаников"),
    "shale_kinds": ("kinds of shale", "разновидности глин"),
    "coal_kinds": ("kinds of coal", "разновидности угля"),
    "log_spreads": (
        "spread of each log, and what each trouble adds",
        "разброс каждого метода и добавка от каждой помехи",
    ),
    "sign_effects": ("effect of each contrast on each rock", "влияние каждого контраста на вес каждой породы"),
    "company_powers": (
        "how much the neighbours count at each reach",
        "значимость соседних пластов на каждом расстоянии",
    ),
    "trust_in_fit": ("power to which a rock's fit is trusted", "степень доверия к соответствию породы показаниям"),
}
_CITED = """&fitted
      source: paletka; force2020
      basis: extension
      how:
        en: Fitted to labelled and cored wells, starting from our judgement and held near it. No end point is fitted.
        ru: Подобрано по изученным скважинам вблизи принятых нами значений. Свойства минералов не подбирались."""


class Fit:
    def __init__(self, wells: list[KnownWell], knowledge: KnowledgeBase) -> None:
        self._rocks = rocks_of(knowledge)
        textbook = with_constants(knowledge, rounded(parameters.constants(np.zeros(parameters.SIZE), self._rocks)))
        self.examples = joined([*known_examples(wells, textbook), *modelled_examples(textbook)])
        self._objective = Objective(self.examples, textbook)

    def constants(self, without: str = "") -> dict:
        """Each fit starts from the textbook, so that it owes nothing to a basin that is left out."""
        start, options = np.zeros(parameters.SIZE), {"maxiter": ITERATIONS}
        best = minimize(self._objective, start, args=(without,), jac=True, method="L-BFGS-B", options=options)
        return rounded(parameters.constants(best.x, self._rocks))


def rounded(value: dict | np.ndarray | float) -> dict | list | float:
    if isinstance(value, dict):
        return {name: rounded(part) for name, part in value.items()}
    return [rounded(cell) for cell in value] if np.ndim(value) else float(f"{value:.3g}") + 0.0


def as_yaml(constants: dict) -> str:
    heading = "# Written by benchmarks/fit_rocks.py. docs/developer/overlays.md explains the columns."
    lines = [heading, "", "constants:"]
    for number, (name, value) in enumerate(constants.items()):
        entries = parameters.TEXTBOOK["tables"].get(name, {}).get("rows", ())
        entries = parameters.TEXTBOOK["signs"] if name == "sign_effects" else entries
        english, russian = _NAMES[name]
        lines += [f"  {name}:", f'    en: "{english}{": " * bool(entries)}{", ".join(entries)}"', f"    ru: {russian}"]
        if isinstance(value, dict):
            lines.append("    value:")
            lines += [f"      {column}: {_plain(cells)}" for column, cells in value.items()]
        else:
            lines.append(f"    value: {value}")
        lines.append(f"    <<: {'*fitted' if number else _CITED}")
    return "\n".join(lines) + "\n"


def _plain(cells: list | float) -> str:
    return f"[{', '.join(map(_plain, cells))}]" if np.ndim(cells) else np.format_float_positional(cells, trim="-")


if __name__ == "__main__":
    TARGET.write_text(
        as_yaml(Fit(known_wells(*map(Path, sys.argv[1:])), load_knowledge()).constants()), encoding="utf-8"
    )
