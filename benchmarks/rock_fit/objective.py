"""How badly the weights name the labelled rocks, and its gradient.

The weighing is the product's. The gradient goes back by hand as far as the clouds, and from there by nudges.
"""

from collections.abc import Iterator

import numpy as np

from paletka.engine.inference import Inference
from paletka.knowledge.base import KnowledgeBase
from paletka.knowledge.methods.section.clouds import Clouds
from paletka.knowledge.methods.section.kinds import all_kinds, crossed
from paletka.knowledge.methods.section.surroundings import window_sums
from paletka.knowledge.methods.section.views import RockModel, View, terms_of, view_of
from paletka.knowledge.methods.section.weights import sign_values

from . import parameters
from .examples import FLUID, Examples, rocks_of

STIFFNESS = 0.0035
"""The cost of each squared departure from the textbook."""
REALISM = 0.1
"""The weight of the logs' own likelihood. It keeps each cloud where its rock is, and not only where rocks part."""
_LABEL_NOISE = 1e-3
_NUDGE = 1e-5


class Slopes:
    """The loss's gradient by each cloud's mean, covariance and logarithm of share."""

    def __init__(self, clouds: Clouds) -> None:
        self.mean, self.covariance, self.share = *map(np.zeros_like, clouds), np.zeros(len(clouds.mean))

    def add_likelihoods(self, view: View, terms: np.ndarray, remoteness: np.ndarray, by_log: np.ndarray) -> None:
        """`by_log` is the gradient by the logarithm of each kind's likelihood in each row."""
        seen, totals = view.seen, by_log.sum(axis=1)
        products = (terms[:, None] * terms).reshape(-1, terms.shape[1])
        moments = ((by_log / remoteness) @ products.T).reshape(-1, len(terms), len(terms))
        moments *= (view.freedom + len(seen)) / 2 / view.freedom
        pull = view.precision @ view.offset
        self.share += totals
        self.mean[:, seen] += 2 * (pull @ moments)[:, :, -1]
        self.covariance[:, seen[:, None], seen] += pull @ moments @ pull.mT - totals[:, None, None] * view.precision / 2


def _alike(samples: Examples) -> Iterator[tuple[np.ndarray, np.ndarray, tuple[str, ...], np.ndarray]]:
    """The rows that have the same logs and hole, with those logs, their troubles and their terms."""
    patterns, places = np.unique(np.vstack([np.isfinite(samples.logs), samples.bad_hole]), axis=1, return_inverse=True)
    for place, pattern in enumerate(patterns.T):
        rows, seen = np.flatnonzero(places == place), np.flatnonzero(pattern[:-1])
        yield rows, seen, ("bad_hole",) * int(pattern[-1]), terms_of(samples.logs[:, rows], seen)


class Objective:
    def __init__(self, labels: Examples, knowledge: KnowledgeBase) -> None:
        self._labels, self._tables, self._rocks = labels, knowledge.tables, rocks_of(knowledge)
        self._label_groups = list(_alike(labels))
        plain = Inference(knowledge, 1, {}, only=["end_points", "neutron_response"])
        self._tool = plain.value("end_points", 0), plain.value("neutron_response", 0)
        self._label = np.arange(len(self._rocks))[:, None] == labels.rock
        limy = np.isin(self._rocks, ["carbonate", "marl"])
        self._family = self._label | (limy[:, None] & limy[labels.rock] & (labels.rock >= 0))

    def __call__(self, departures: np.ndarray, without: str) -> tuple[float, np.ndarray]:
        values = parameters.constants(departures, self._rocks)
        model = self._model(values)
        clouds = model.clouds(*FLUID)
        slopes = Slopes(clouds)
        worth = self._labels.worth * (self._labels.basin != without)
        loss, gradient = self._naming(model, clouds, values, worth / worth.sum(), slopes)

        def change(part: str, place: int) -> np.ndarray:
            """Of the loss through each kind, for a departure of one column in all the kinds at once."""
            nudged = departures.copy()
            parameters.parted(nudged)[part][place] += _NUDGE
            after = self._model(parameters.constants(nudged, self._rocks)).clouds(*FLUID)
            moved = ((after.mean - clouds.mean) * slopes.mean).sum(axis=1)
            return (moved + ((after.covariance - clouds.covariance) * slopes.covariance).sum(axis=(1, 2))) / _NUDGE

        def by_row(by_kind: np.ndarray, column: str) -> np.ndarray:
            rows = model.kinds[f"row_of_{column}"].astype(int)
            return np.bincount(rows, by_kind, parameters.SHAPES["kinds"][1] + 1)[1:]

        shares = model.kinds["share"] * (model.kinds["row_of_share"] > 0)
        by_share = slopes.share - slopes.share[shares > 0].sum() * shares / shares.sum()
        gradient["kinds"] = [by_row(by_share, "share") + by_row(by_share, "pore_share")] + [
            by_row(change("kinds", place), column) for place, column in enumerate(parameters.COLUMNS) if place
        ]
        gradient["spreads"] = np.array([change("spreads", place).sum() for place in range(parameters.TOOLS)])
        whole = np.concatenate([np.ravel(gradient[name]) for name in parameters.SHAPES])
        return loss + STIFFNESS * departures @ departures, whole + 2 * STIFFNESS * departures

    def _model(self, values: dict) -> RockModel:
        """Each fitted kind has, for each of its columns, the number from 1 of the textbook's row that gives it."""
        tables = dict(self._tables)
        for name, rows in parameters.ROWS.items():
            columns = [*values[name], *["pore_share"] * name.endswith("_pores")]
            tables[name] = values[name] | {f"row_of_{column}": rows + 1 for column in columns}
        for rock in ("carbonate", "sand"):
            tables[f"{rock}_kinds"] = crossed(tables[f"{rock}_grains"], tables[f"{rock}_pores"])
        kinds = all_kinds(*(tables[f"{rock}_kinds"] for rock in self._rocks))
        return RockModel(kinds, *self._tool, values["log_spreads"], tables["rock_habits"])

    def _naming(self, model: RockModel, clouds: Clouds, values: dict, worth: np.ndarray, slopes: Slopes) -> tuple:
        of_rock = (np.arange(len(self._rocks))[:, None] == model.kinds["rock"]) * 1.0
        fits, kept = np.empty(self._label.shape), []
        for rows, seen, troubles, terms in self._label_groups:
            view = view_of(model, clouds, seen, troubles)
            remoteness = view.remoteness(terms)
            likelihoods = view.likelihood(remoteness)
            fits[:, rows] = of_rock @ likelihoods
            kept.append((rows, view, terms, remoteness, likelihoods))
        loss, by_fit, gradient = self._weigh(np.log(fits), values, worth)
        for rows, view, terms, remoteness, likelihoods in kept:
            slopes.add_likelihoods(view, terms, remoteness, of_rock.T @ (by_fit[:, rows] / fits[:, rows]) * likelihoods)
        return loss, gradient

    def _weigh(self, log_fits: np.ndarray, values: dict, worth: np.ndarray) -> tuple[float, np.ndarray, dict]:
        """The loss, its gradient by each log fit, and by the departures of the signs, the trust and the company."""
        depth, company, trust = self._labels.depth, values["company_powers"], values["trust_in_fit"]
        signs = sign_values(self._labels.signs, values["sign_effects"])
        own = _shares(trust * log_fits + np.array([values["sign_effects"][rock] for rock in self._rocks]) @ signs)
        kinship = np.array(list(self._tables["rock_kinship"].values()))
        counts = [window_sums(np.ones(len(depth)), depth, reach) for reach in company["reach"]]
        around = [
            np.maximum(window_sums(kinship @ own, depth, reach), 0) / count + floor
            for reach, floor, count in zip(company["reach"], company["floor"], counts, strict=True)
        ]
        favours = np.log(around)
        weights = own * np.exp(np.tensordot(company["power"], favours, 1))
        weights /= weights.sum(axis=0)

        right, akin = ((weights * truth).sum(axis=0) + _LABEL_NOISE for truth in (self._label, self._family))
        loss = -worth @ (np.log(right * akin) / 2 + REALISM * (log_fits * self._label).sum(axis=0))
        by_score = _through_shares(weights, -worth / 2 * (self._label / right + self._family / akin))
        by_own = sum(
            window_sums(by_score * (power / count) / share, depth, reach)
            for reach, power, share, count in zip(company["reach"], company["power"], around, counts, strict=True)
        )
        by_first_score = by_score + _through_shares(own, kinship.T @ by_own)
        gradient = {
            "signs": by_first_score[: len(parameters.FITTED_ROCKS)] @ signs.T * parameters.SIGN_SCALES,
            "trust": (by_first_score * log_fits).sum() * trust * parameters.TRUST_FACTOR,
            "powers": (by_score * favours).sum(axis=(1, 2)) * parameters.POWER_STEP,
        }
        return float(loss), trust * by_first_score - REALISM * worth * self._label, gradient


def _shares(scores: np.ndarray) -> np.ndarray:
    odds = np.exp(scores - scores.max(axis=0))
    return odds / odds.sum(axis=0)


def _through_shares(shares: np.ndarray, by_share: np.ndarray) -> np.ndarray:
    return shares * (by_share - (shares * by_share).sum(axis=0))
