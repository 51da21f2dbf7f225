"""Why a row did not get some other verdict."""

import json
from collections.abc import Iterator
from dataclasses import asdict
from functools import cached_property
from typing import Any

from ...engine.well_run import Sheet, WellRun
from ...knowledge.base import READING
from ...knowledge.language.schema import Text
from ...knowledge.language.syntax import Premise, Word
from ..provenance.overrules import overrule_at, overruled_summary
from ..tables import summary
from ..wording import Wording
from ..wording.argument import title
from ..wording.layout import paragraph, section
from .confidence import signed, verdict_words
from .goals import Wanted, meets
from .nearest_change import ChangeFinder
from .premise_checks import Attempt, Check, attempt_lines, check
from .rock_trial import rock_trial, single_weights
from .routes import Outcome, Route, Router

_MOST_SHOWN = 3
_DEPTH = 2
_NAMED_BY_WORD = ("lithology", "admixture", "pore_type", READING)

_QUESTION = Text(en="Why not {wanted}?", ru="Почему не {wanted}?")
_ALREADY = Text(en="That is the verdict already.", ru="Заключение именно такое.")
_ALREADY_OVERRULED = Text(
    en="That is the system's verdict already. Only the overrule can stand in its way: {verdict} {reason}",
    ru="Заключение системы именно такое. Помешать ему может лишь решение интерпретатора: {verdict} {reason}",
)
_OVERRULED = Text(
    en="That is the system's verdict, which {author} overruled.",
    ru="Это заключение системы; оно заменено решением ({author}).",
)
_OBSTACLES = Text(en="It comes down to this", ru="Дело вот в чём")
_RULES = Text(
    en="The nearest rules that could have concluded it", ru="Ближайшие правила, которые могли бы к этому привести"
)
_MORE = Text(
    en="  ({count} more are further off; JSON lists them.)", ru="  (Ещё правил: {count}; они перечислены в JSON.)"
)
_NO_RULE = Text(en="No rule concludes it.", ru="Ни одно правило к этому не приводит.")
_OUTRANKED = Text(en="It holds, but {rule} outranks it.", ru="Оно выполнено, но правило {rule} старше.")
_NOT_CHOSEN = Text(
    en="It holds, but another reading was chosen. {why}", ru="Оно выполнено, но принят другой вариант. {why}"
)
_CHANGE = Text(
    en="The smallest change that gets there: {label} {after}, not {before} ({step}). It gives {verdict}.",
    ru="Наименьшее изменение, которое к этому приводит: {label} {after} вместо {before} ({step}). Тогда это {verdict}.",
)
_NO_CHANGE = Text(
    en="No change in one reading alone would get there.", ru="Изменением одного показания к этому не прийти."
)
_NEEDS_BED = Text(
    en="No change in this one sample would get there, since it is judged with its neighbours. Ask about its layer.",
    ru="Изменением одного отсчёта к этому не прийти: он оценивается вместе с соседними. Задайте вопрос о его пласте.",
)


class WhyNot:
    """Why a row did not get some other verdict. `str()` gives the text."""

    def __init__(
        self, run: WellRun, sheet: Sheet, row: int, wording: Wording, wanted: Wanted, finder: ChangeFinder
    ) -> None:
        self._sheet = sheet
        self._inference = sheet.inference
        self._row = row
        self._wording = wording
        self._wanted = wanted
        self._overrule = overrule_at(run, sheet, row)
        self._router = Router(sheet.inference, row, self._is_taken_after_change)
        self._holds = bool(meets(sheet.inference, wanted)[row])
        self._change = None if self._holds else finder.nearest(wanted)
        self._finder = finder
        self._trial = None if self._holds else rock_trial(wording, sheet.inference, row, wanted)

    def __repr__(self) -> str:
        return self.text()

    def text(self) -> str:
        wording = self._wording
        verdict = summary(wording, self._inference, self._row)
        verdict += f" {wording(_OVERRULED, author=self._overrule.author)}" if self._overrule else ""
        blocks = [f"{title(wording, self._sheet, self._row)}\n{paragraph(verdict)}", self._question()]
        if self._holds and (overrule := self._overrule):
            said = wording(_ALREADY_OVERRULED, verdict=overruled_summary(wording, overrule), reason=overrule.reason)
            return "\n\n".join([*blocks, paragraph(said)])
        if self._holds:
            return "\n\n".join([*blocks, wording(_ALREADY)])
        if self._trial:
            blocks.append(paragraph(self._trial.text))
            if self._is_outweighed():
                return "\n\n".join([*blocks, paragraph(self._change_sentence())])
        blocks.append(paragraph(self._refusal))
        lines = [
            line
            for at, route in enumerate(self._routes[:_MOST_SHOWN])
            for line in attempt_lines(wording, self._attempt(route), opened=not at)
        ]
        lines += [wording(_MORE, count=len(self._routes) - _MOST_SHOWN)] if self._routes[_MOST_SHOWN:] else []
        blocks += [
            section(wording(_OBSTACLES), [made.paragraph(wording, "  ") for made in self._obstacles]),
            paragraph(self._change_sentence()),
            section(wording(_RULES), lines) or wording(_NO_RULE),
        ]
        return "\n\n".join(filter(None, blocks))

    def to_dict(self) -> dict[str, Any]:
        """`rules` runs from the nearest; `change` is None when no one reading would do."""
        change = self._change
        moved = {"reading": change.reading, "from": change.before, "to": change.after} if change else None
        return {
            "title": title(self._wording, self._sheet, self._row),
            "wanted": dict(goal for goals in self._wanted for goal in goals),
            "holds": self._holds,
            "trial": asdict(self._trial) if self._trial else None,
            "reason": self._refusal,
            "obstacles": [asdict(made) for made in self._obstacles],
            "change": moved and moved | {"text": self._change_sentence()},
            "rules": [asdict(self._attempt(route)) for route in self._routes],
        }

    def to_json(self) -> str:
        return json.dumps(self.to_dict(), ensure_ascii=False, indent=2, allow_nan=False)

    def _is_outweighed(self) -> bool:
        """Whether the weights bar the nearest rule. Its premises would then only say again what the trial has."""
        weights = single_weights(self._inference.knowledge)
        return any(isinstance(one, Outcome) or weights.intersection(one.names) for one in self._barring)

    def _question(self) -> str:
        wording = self._wording
        parts = (
            wording.label(name)
            if word == "yes"
            else wording.value(name, word)
            if name in _NAMED_BY_WORD
            else self._told(name, word)
            for (name, word), *_ in self._wanted
        )
        return wording(_QUESTION, wanted=" ".join(parts))

    def _told(self, name: str, word: str | None) -> str:
        return self._wording.label(name) + (f": {self._wording.value(name, word)}" if word else "")

    def _change_sentence(self) -> str:
        wording, change = self._wording, self._change
        if not change:
            return wording(_NEEDS_BED if self._finder.needs_neighbours(self._wanted) else _NO_CHANGE)
        before, after = (wording.value(change.reading, value, 1) for value in (change.before, change.after))
        return wording(
            _CHANGE,
            label=wording.label(change.reading),
            before=before,
            after=after,
            step=signed(wording, change.reading, change.after - change.before),
            verdict=verdict_words(wording, change.inference, change.row),
        )

    @cached_property
    def _refusal(self) -> str:
        """Where a rule has said no to what follows from the verdict, its own words, and those of the no behind it."""
        inference, row = self._inference, self._row
        asked = [name for goals in self._wanted for name, _ in goals]
        said = []
        while asked:
            name = asked.pop()
            rule = inference.rule(name, row)
            if rule and name in inference.knowledge.consequences and inference.value(name, row) == "no":
                said.append(self._wording.sentence(rule.text.because, inference, row))
                asked += [ground for premise in rule.premises for ground in premise.names]
        return " ".join(dict.fromkeys((*said, *self._withholdings())))

    def _withholdings(self) -> Iterator[str]:
        """Where a value is lacking because a rule set it aside, such as a cased log, that rule's words."""
        inference, row = self._inference, self._row
        for name in (name for premise in self._barring for name in premise.names if name in inference.knowledge.facts):
            rule = inference.rule(name, row)
            if rule and isinstance(rule.actions[name], Word) and inference.value(name, row) is None:
                yield self._wording.sentence(rule.text.because, inference, row)

    @cached_property
    def _routes(self) -> list[Route]:
        """First the rule that the smallest change would fire, then those with the least in their way."""
        unmet = (goals for goals in self._wanted if not meets(self._inference, [goals])[self._row])
        routes = [r for goals in unmet for name, word in goals for r in self._router.routes(name, frozenset([word]))]
        return sorted(routes, key=self._router.rank)

    @cached_property
    def _obstacles(self) -> list[Check]:
        return [check(self._wording, self._inference, self._row, premise) for premise in self._barring]

    @cached_property
    def _barring(self) -> list[Premise]:
        """What bars the nearest rule. Its branches may ask different things of one fact; the first speaks for them."""
        first: dict[tuple[str, ...], Premise] = {}
        for premise in (premise for route in self._routes[:1] for premise in self._router.obstacles(route)):
            first.setdefault(premise.names, premise)
        return [*first.values()]

    def _is_taken_after_change(self, route: Route) -> bool:
        if not self._change:
            return False
        after, row = self._change.inference, self._change.row
        taken = after.rule(route.fact, row) is route.rule and _counts(route.fact, after.value(READING, row))
        return taken and all(after.truth(premise, row) for premise in route.premises)

    def _attempt(self, route: Route, depth: int = _DEPTH) -> Attempt:
        wording, inference, row, rule = self._wording, self._inference, self._row, route.rule
        checks = [check(wording, inference, row, premise) for premise in route.premises]
        for made, premise in zip(checks, route.premises, strict=True):
            if depth and (behind := self._router.nearest(premise)):
                made.attempts = [self._attempt(behind, depth - 1)]
        attempt = Attempt(
            rule.id, self._told(route.fact, route.word), wording.citation(rule.text), rule.text.basis, checks
        )
        if not attempt.unmet:
            winner, chooser = (inference.rule(fact, row) for fact in (route.fact, READING))
            if winner and winner is not rule:
                attempt.outcome = wording(_OUTRANKED, rule=winner.id)
            elif chooser and not _counts(route.fact, inference.value(READING, row)):
                attempt.outcome = wording(_NOT_CHOSEN, why=wording.sentence(chooser.text.because, inference, row))
        return attempt


def _counts(name: str, chosen: object) -> bool:
    """Whether a fact belongs to the row itself or to its chosen reading."""
    return "." not in name or name.partition(".")[0] == chosen
