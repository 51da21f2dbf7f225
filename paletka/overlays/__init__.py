"""A user's overlay file, on the rule base that suits it. See `docs/developer/overlays.md`."""

import hashlib
import os
from collections.abc import Iterable
from typing import Any

from ..facts.errors import Both, InputError, in_language
from ..facts.formats.text import read_bytes
from ..facts.well_file.safe_yaml import MAX_BYTES, YamlFile, read_yaml
from ..knowledge.base import KnowledgeBase
from ..knowledge.language.equations import Equation
from ..knowledge.language.errors import KnowledgeError
from ..knowledge.language.overlay import is_gone
from ..knowledge.language.schema import Document, Remark, Text
from ..knowledge.language.syntax import Call
from ..knowledge.retired import remarks
from ..knowledge.retired.editions import released, todays_edition, with_revived
from ..knowledge.retired.revival import Revival
from .laying import lay_file, problem_of, to_disable


def read_overlay(path: str | os.PathLike[str], base: KnowledgeBase) -> KnowledgeBase:
    """An overlay that is valid for a released edition of the rules loads, whatever has changed since."""
    file = read_yaml(path)
    if not isinstance(file.data, dict) or not file.data:
        raise file.error(
            (),
            Both("this is not an overlay", "это не дополнение к правилам"),
            Both(
                "Give it rules, constants, facts, sources or disable",
                "В нём нужен хотя бы один из разделов rules, constants, facts, sources или disable",
            ),
        )
    sha256 = hashlib.sha256(read_bytes(path, MAX_BYTES)).hexdigest()
    stated = _stated_edition(file)
    # The oldest first, since a name that a later edition took is the overlay's own.
    for edition in range(1, todays_edition()):
        if stated in (None, edition):
            try:
                laid, written = lay_file(file, sha256, released(edition))
            except InputError:
                if stated:
                    raise
                continue
            carried = _carried_over(file, edition, laid, written, base)
            if stated or edition > 1 or not (_lies_on(carried, 1) and _has_equations(laid, written)):
                return carried
    return _remarked(lay_file(file, sha256, base)[0])


def _lies_on(knowledge: KnowledgeBase, edition: int) -> bool:
    return knowledge.overlay is not None and knowledge.overlay.edition == edition


def _stated_edition(file: YamlFile) -> int | None:
    stated, today = file.data.get("edition"), todays_edition()
    if stated is not None and str(stated) not in map(str, range(1, today + 1)):
        remedy = Both(
            f"Today's rules are edition {today}. Give that number or an earlier one, or install a newer Paletka",
            f"Действующая редакция правил — {today}. Укажите её или более раннюю либо обновите Paletka",
        )
        raise file.error(
            ("edition",),
            Both("this Paletka has no such edition of the rules", "в этой версии Paletka нет такой редакции правил"),
            remedy,
        )
    return None if stated is None else int(stated)


def _carried_over(
    file: YamlFile, edition: int, laid: KnowledgeBase, written: Document, today: KnowledgeBase
) -> KnowledgeBase:
    """On the newest rules that it fits, with what it needs of its own edition."""
    assert laid.overlay
    misfit: tuple[Text, str | None] | None = None
    for later in range(todays_edition(), edition, -1):
        base = released(later) if misfit else today
        gone = {name: at for name, at in to_disable(file) if is_gone(base, name)}
        try:
            revival = Revival(laid, written, base)
            revived = revival.document()
            knowledge, _ = lay_file(file, laid.overlay.sha256, with_revived(base, revived), gone)
        except InputError as fault:
            misfit = _text(fault.problem), fault.place
        except KnowledgeError as fault:
            misfit = _text(problem_of(fault)), laid.overlay.places.get(fault.subject)
        else:
            said = [remarks.on_old_edition(later, *misfit)] if misfit else []
            said += [remarks.on_disabled(name, file.place(at)) for name, at in gone.items()]
            said += remarks.on_entries(edition, laid, written, base, revival)
            return _remarked(knowledge, said, revived=revived, edition=later if misfit else None)
    assert misfit
    return _remarked(laid, [remarks.on_old_edition(edition, *misfit)], edition=edition)


def _text(problem: str) -> Text:
    return Text(en=problem, ru=in_language("ru", problem))


def _has_equations(laid: KnowledgeBase, written: Document) -> bool:
    """The first edition had none, so such an overlay was not written for it."""
    actions = (action for rule in written.rules for action in laid.rules[rule.id].actions.values())
    return any(isinstance(action, Call) and isinstance(action.formula, Equation) for action in actions)


def _remarked(knowledge: KnowledgeBase, said: Iterable[Remark] = (), **fields: Any) -> KnowledgeBase:
    assert knowledge.overlay
    every = [*said, *remarks.on_formulas(knowledge)]
    knowledge.overlay = knowledge.overlay.model_copy(update={"remarks": every, **fields})
    return knowledge
