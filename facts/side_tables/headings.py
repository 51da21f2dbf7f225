"""What a column's heading says: its role, and of a depth also its kind, datum and unit."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib import resources
from typing import Literal, NamedTuple

import yaml
from pydantic import BaseModel, ConfigDict

from ..vocabulary import name_key, vocabulary
from .cells import has_number

DEPTHS = ("top", "base", "depth")
NO_COLUMN = "none"
_LONGEST = 200


class Role(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    names: str
    but_not: str | None = None
    first: tuple[str, ...] = ()
    last: str | None = None
    en: str = ""
    ru: str = ""


class _Words(BaseModel):
    roles: dict[str, Role]
    words: dict[str, str]


@cache
def _words() -> _Words:
    text = resources.files(__package__).joinpath("headings.yaml").read_text("utf-8")
    return _Words(**yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)))


def roles() -> Mapping[str, Role]:
    return _words().roles


def pattern(key: str) -> str:
    return _words().words[key]


@lru_cache(maxsize=4096)
def spoken(text: str) -> str:
    """A heading as lower-case words: "OrigDepth, mRKB" is "orig depth m rkb"."""
    text = unicodedata.normalize("NFKC", re.sub(r":\d+$", "", text[:_LONGEST]).replace("#", " no "))
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text)
    text = " ".join(map(name_key, re.findall(r"[^\W_]+|%", text)))
    glued = pattern("glued")
    text = re.sub(rf"\b(?!mm\b)(?:{glued}){{2,4}}\b", lambda word: " ".join(re.findall(glued, word[0])), text)
    return re.sub(rf"\b(?:from|to|от|до) (?:the )?(?=(?:{pattern('reference')})\b)", "", text)


def holds(text: str, words: str | None) -> bool:
    return bool(words and re.search(rf"(?<!\S)(?:{words})(?!\S)", spoken(text)))


def says(text: str, key: str) -> bool:
    return holds(text, pattern(key))


def is_just(text: str, key: str) -> bool:
    return re.fullmatch(pattern(key), spoken(text)) is not None


@lru_cache(maxsize=4096)
def meaning(text: str, among: tuple[str, ...]) -> str | None:
    named = (name for name, role in roles().items() if name in among and holds(text, role.names))
    return next((name for name in named if not holds(text, roles()[name].but_not)), None)


def answers_to(text: str, chosen: str) -> bool:
    """Whether a heading is the one that the well file names, which may leave out its last words, such as the unit."""
    return name_key(text) == name_key(chosen) or f"{spoken(text)} ".startswith(f"{spoken(chosen)} ")


def unit_in(text: str) -> str | None:
    """The unit of depth among these words. "In" is one only in brackets."""
    words = [word for word in spoken(text).split() if word != "in" or "(in)" in text]
    return next(filter(None, (vocabulary({}).unit("depth", word) for word in words)), None)


@lru_cache(maxsize=4096)
def strange_words(text: str) -> int:
    """How many words a heading has that no plain heading of depth would."""
    keys = ("along_hole", "vertical", "from_sea", "from_ground", "idle")
    usual = "|".join((*(roles()[role].names for role in DEPTHS), *map(pattern, keys)))
    rest = re.sub(rf"(?<!\S)(?:{usual})(?!\S)", "", spoken(text))
    return sum(not vocabulary({}).is_unit(word) for word in rest.split())


class Frame(NamedTuple):
    """How a depth is counted. In sorted order, the first needs the least to be like the logs'."""

    datum: Literal["", "ground", "sea"] = ""
    """Empty for the rig's, which is the logs'."""
    is_vertical: bool = False


def frame_in(text: str) -> Frame:
    from_sea = says(text, "from_sea") and not says(text, "from_rig")
    is_vertical = (from_sea or says(text, "vertical")) and not says(text, "along_hole")
    return Frame("sea" if from_sea else "ground" if says(text, "from_ground") else "", is_vertical)


@dataclass(frozen=True)
class Heading:
    text: str = ""
    role: str | None = None
    cells: tuple[str, ...] = ()
    """Its own, from the top down."""


def roles_in(headings: Sequence[Heading]) -> int:
    return len({(one.role, one.role in DEPTHS and frame_in(one.text)) for one in headings if one.role})


@dataclass(frozen=True)
class Kind:
    """A kind of side table."""

    name: str
    roles: tuple[str, ...]
    needs: tuple[tuple[str, ...], ...]
    """A table of this kind has one role of each."""
    bears_on: tuple[str, ...] = ()
    """The facts beside which its notes are shown."""
    has_readings: bool = False
    """Then a row that is short of a cell cannot be trusted."""
    chosen: tuple[tuple[str, str], ...] = ()
    """Roles, with the headings that the well file gives them."""

    def role_of(self, text: str) -> str | None:
        if not text or has_number(text):
            return None
        own = (role for role, chosen in self.chosen if chosen != NO_COLUMN and answers_to(text, chosen))
        return next(own, None) or meaning(text, self.roles)
