"""Why a row did not get some other verdict."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from functools import cached_property
from typing import Any

from ..engine.inference import Inference
from ..engine.well_run import Sheet, WellRun
from ..facts.errors import InputError, did_you_mean
from ..facts.settings import fold
from ..knowledge.base import READING, KnowledgeBase, Rule
from ..knowledge.language import Comparison, Copy, Membership, Premise, Presence, Selection, Word
from ..knowledge.schema import Text
from .argument import title
from .confidence import signed, verdict_words
from .layout import paragraph
from .nearest_change import ChangeFinder, Goal, meets
from .premise_checks import Attempt, Check, attempt_lines, check
from .tables import summary
from .wording import Wording

_ASKED_FIRST = ("lithology", "admixture", "pore_type", "group")
_MOST_SHOWN = 3
_DEPTH = 2

_QUESTION = Text(en="Why not {wanted}?", ru="Почему не {wanted}?")
_ALREADY = Text(en="That is the verdict already.", ru="Заключение именно такое.")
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
    en="The smallest change that gets there is a {label} of {after} for {before} ({step}). It gives {verdict}.",
    ru="Наименьшее изменение, которое к этому приводит: {label} {after} вместо {before} ({step}). Тогда это {verdict}.",
)
_NO_CHANGE = Text(
    en="No change in one reading alone would get there.", ru="Изменением одного показания к этому не прийти."
)


def goals_named(knowledge: KnowledgeBase, asked: str) -> list[Goal]:
    """What a user means by `dolomite`, `group X`, `gas` or `admixture=gypsum`, in either language."""
    outputs = [name for name, fact in knowledge.facts.items() if fact.output and fact.values]
    fact_named, _, word = (part.strip() for part in asked.rpartition("="))
    for names in ([fact_named],) if fact_named else (_ASKED_FIRST, [READING], outputs):
        if goals := [goal for name in names if name in knowledge.facts for goal in _goals_of(knowledge, name, word)]:
            return goals if names is _ASKED_FIRST else goals[:1]
    words = [word for name in (*_ASKED_FIRST, READING) for word in knowledge.facts[name].values]
    problem = f"'{asked}' is not a lithology, admixture, pore type or group"
    raise InputError(None, None, problem, did_you_mean(word, [*dict.fromkeys(words), "gas"]))


def _goals_of(knowledge: KnowledgeBase, name: str, typed: str) -> Iterator[Goal]:
    fact = knowledge.facts[name]
    prefixes = ["", name, "группа" if name == "group" else ""]
    for word, label in fact.values.items():
        spellings = [prefix + text for prefix in prefixes for text in (word, label.en, label.get("ru"))]
        if fold(typed) in map(fold, spellings + ([name, fact.get("ru")] if word == "yes" else [])):
            yield name, word


class WhyNot:
    """Why a row did not get some other verdict. `str()` gives the text."""

    def __init__(
        self, run: WellRun, sheet: Sheet, row: int, wording: Wording, goals: Sequence[Goal], finder: ChangeFinder
    ) -> None:
        self._knowledge = run.knowledge
        self._sheet = sheet
        self._inference = sheet.inference
        self._row = row
        self._wording = wording
        self._goals = goals
        self._holds = bool(meets(sheet.inference, goals)[row])
        self._change = None if self._holds else finder.nearest(goals)

    def __repr__(self) -> str:
        return self.text()

    def text(self) -> str:
        wording = self._wording
        verdict = summary(wording, self._inference, self._row)
        blocks = [f"{title(wording, self._sheet, self._row)}\n{paragraph(verdict)}", self._question()]
        if self._holds:
            return "\n\n".join([*blocks, wording(_ALREADY)])
        lines = [wording(_RULES if self._attempts else _NO_RULE)]
        lines += [line for attempt in self._attempts[:_MOST_SHOWN] for line in attempt_lines(wording, attempt)]
        lines += [wording(_MORE, count=len(self._attempts) - _MOST_SHOWN)] if self._attempts[_MOST_SHOWN:] else []
        return "\n\n".join([*blocks, "\n".join(lines), paragraph(self._change_sentence())])

    def to_dict(self) -> dict[str, Any]:
        """`rules` runs from the nearest; `change` is None when no one reading would do."""
        change = self._change
        return {
            "title": title(self._wording, self._sheet, self._row),
            "wanted": dict(self._goals),
            "holds": self._holds,
            "rules": [asdict(attempt) for attempt in self._attempts],
            "change": change
            and {"reading": change.reading, "from": change.before, "to": change.after, "text": self._change_sentence()},
        }

    def to_json(self) -> str:
        return json.dumps(self.to_dict(), ensure_ascii=False, indent=2, allow_nan=False)

    def _question(self) -> str:
        name, word = self._goals[0]
        plain = name in ("lithology", "admixture", "pore_type", READING)
        return self._wording(_QUESTION, wanted=self._wording.value(name, word) if plain else self._told(name, word))

    def _told(self, name: str, word: str) -> str:
        return f"{self._wording.label(name)}: {self._wording.value(name, word)}"

    def _change_sentence(self) -> str:
        wording, change = self._wording, self._change
        if not change:
            return wording(_NO_CHANGE)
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
    def _attempts(self) -> list[Attempt]:
        ranked = [found for name, word in self._goals for found in self._concluding(name, {word}, _DEPTH)]
        return [attempt for _, attempt in sorted(ranked, key=lambda found: found[0])]

    def _concluding(self, name: str, words: set[str], depth: int) -> Iterator[tuple[tuple[float, ...], Attempt]]:
        """Each rule that could give a fact one of these words, after a key that sorts the nearest first."""
        facts = self._knowledge.facts
        for rule in self._knowledge.rules_for[name] if words else ():
            action = rule.actions[name]
            premises = list(rule.premises)
            if isinstance(action, Selection):
                yield from (found for _, fact in action.choices for found in self._concluding(fact, words, depth))
                continue
            offered = _attainable(self._knowledge, action.names[0]) if isinstance(action, Copy) else set()
            if possible := [
                word for word in facts[name].values if word in words and (word in offered or action == Word(word))
            ]:
                if isinstance(action, Copy):
                    text = f"{action.operand} in [{', '.join(possible)}]"
                    premises.append(Membership(text, action.names, frozenset((word,) for word in possible)))
                attempt = self._attempt(rule, name, possible[0], premises, depth)
                yield self._distance(name, attempt), attempt

    def _attempt(self, rule: Rule, name: str, word: str, premises: Sequence[Premise], depth: int) -> Attempt:
        wording = self._wording
        checks = [self._checked(premise, depth) for premise in premises]
        attempt = Attempt(rule.id, self._told(name, word), wording.citation(rule.text), rule.text.basis, checks)
        if not attempt.unmet:
            winner, chooser = (self._inference.rule(fact, self._row) for fact in (name, READING))
            if winner and winner is not rule:
                attempt.outcome = wording(_OUTRANKED, rule=winner.id)
            elif chooser and not _counts(self._inference, self._row, name):
                why = wording.sentence(chooser.text.because, self._inference, self._row)
                attempt.outcome = wording(_NOT_CHOSEN, why=why)
        return attempt

    def _checked(self, premise: Premise, depth: int) -> Check:
        """The premise's state. Where it asks for a word that is not there, the nearest rule that would give it."""
        made = check(self._wording, self._inference, self._row, premise)
        name, *others = premise.names
        if made.state == "passed" or not depth or others or isinstance(premise, Comparison):
            return made
        if self._inference.origin(name, self._row) != "given":
            if isinstance(premise, Presence):
                words = set(self._knowledge.facts[name].values if premise.known else ())
            else:
                words = {word for (word,) in premise.allowed}
            found = min(self._concluding(name, words, depth - 1), key=lambda found: found[0], default=None)
            made.attempts = [found[1]] if found else []
        return made

    def _distance(self, name: str, attempt: Attempt) -> tuple[float, ...]:
        """First the rule that the smallest change would fire, then those with the fewest unmet premises."""
        change = self._change
        reached = change and change.inference.rule(name, change.row)
        on_the_way = change and reached and reached.id == attempt.rule and _counts(change.inference, change.row, name)
        return (not on_the_way, _unmet_below(attempt), not _counts(self._inference, self._row, name))


def _counts(inference: Inference, row: int, name: str) -> bool:
    """Whether a fact belongs to the row itself or to its chosen reading."""
    return "." not in name or name.partition(".")[0] == inference.value(READING, row)


def _attainable(knowledge: KnowledgeBase, name: str) -> set[str]:
    """The words that a fact can come to have."""
    fact = knowledge.facts[name]
    if fact.given or fact.setting:
        return set(fact.values)
    words: set[str] = set()
    for action in (rule.actions[name] for rule in knowledge.rules_for[name]):
        sources = action.names[1:] if isinstance(action, Selection) else action.names
        words.update(*(_attainable(knowledge, source) for source in sources))
        words.update([action.word] if isinstance(action, Word) and action.word else [])
    return words


def _unmet_below(attempt: Attempt) -> float:
    unmet = (made for made in attempt.checks if made.state != "passed")
    return sum((made.state == "unknown") + 1 + sum(map(_unmet_below, made.attempts)) / 2 for made in unmet)
