"""The rule base of each release, whole. What an edition has and today's rule base lacks is retired.

A release adds its `KnowledgeBase.json` here, compressed, under the next number. These files never change.
"""

import lzma
from functools import cache
from pathlib import Path

from ..base import KnowledgeBase, merge
from ..language.schema import Document, Overlay

_FOLDER = Path(__file__).parent


def todays_edition() -> int:
    return len(list(_FOLDER.glob("edition_*.json.xz"))) + 1


@cache
def released(edition: int) -> KnowledgeBase:
    rules = lzma.decompress((_FOLDER / f"edition_{edition}.json.xz").read_bytes())
    return KnowledgeBase(Document.model_validate_json(rules))


def with_revived(base: KnowledgeBase, revived: Document | None) -> KnowledgeBase:
    return KnowledgeBase(merge([base.document, revived])) if revived else base


def foundation(base: KnowledgeBase, overlay: Overlay) -> KnowledgeBase:
    """The rule base that an overlay was found to need, given today's."""
    return with_revived(released(overlay.edition) if overlay.edition else base, overlay.revived)
