"""Changes to a well file by the paths of its keys, however they are spelt and shortened."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from ..facts.well_file.safe_yaml import Location
from .yaml_text import cannot_edit, data_of, saying

_NAMED_BY_THE_USER = ("tops", "top_changes", "files")
"""Their keys keep their case."""
_BARE_WORDS: Mapping[object, str] = {("core", 1): "file", ("curves", 2): "mnemonic"}
"""The key that a bare word stands for, by its section and its depth."""


@dataclass(frozen=True)
class Edit:
    path: Location
    """Keys and places in lists. The place after a list's end adds to it."""
    value: Any
    """Text, or lists and mappings of it. None removes the key."""
    place: int | None = None
    """Of a new key or item among the others, if not the last."""


def edited(text: str, edits: Iterable[Edit]) -> str:
    for edit in edits:
        data = data_of(text)
        if (wanted := _applied(data, edit, ())) != data:
            text = saying(text, wanted)
    return text


def stated_at(data: Any, path: Location) -> Any:
    """What a well file's plain data holds at a path, however its keys are spelt."""
    rest = path
    while rest and data is not None:
        if isinstance(rest[0], int):
            data, rest = data[rest[0]] if isinstance(data, list) and rest[0] < len(data) else None, rest[1:]
        elif isinstance(data := _spelt_out(data, path[: -len(rest)], rest), Mapping):
            key, rest = _key_for(data, rest, keep_case=False)
            data = data.get(key)
        else:
            return None
    return data


def _applied(node: Any, edit: Edit, here: Location) -> Any:
    """A changed copy. A section that the edit leaves empty goes too."""
    path, value = edit.path[len(here) :], edit.value
    key: Any
    if isinstance(node, list) and isinstance(path[0], int) and 0 <= path[0] <= len(node):
        entries, key, rest = dict(enumerate(node)), path[0], path[1:]
    elif isinstance(node, dict) and isinstance(path[0], str):
        entries = dict(node)
        key, rest = _key_for(node, path, keep_case=len(here) == 1 and here[0] in _NAMED_BY_THE_USER)
    else:
        raise cannot_edit()
    here = (*here, *path[: len(path) - len(rest)])
    if rest and isinstance(child := _spelt_out(entries.get(key), here, rest), dict | list):
        if (changed := _applied(child, edit, here)) == child:
            return node
        value = changed or None
    elif rest and value is None:
        return node
    else:
        for part in reversed(rest):
            if isinstance(part, int) and part != 0:
                raise cannot_edit()
            value = [value] if isinstance(part, int) else {part: value}
    if value is None:
        entries.pop(key, None)
    elif key in entries or edit.place is None or rest:
        entries[key] = value
    else:
        pairs = [*entries.items()]
        entries = dict([*pairs[: edit.place], (key, value), *pairs[edit.place :]])
    return entries if isinstance(node, dict) else [*entries.values()]


def _key_for(mapping: Mapping[Any, Any], path: Location, keep_case: bool) -> tuple[Any, Location]:
    """The mapping's own key for the start of a path, and the rest of it. `mud.density` may stand as one key."""
    spelt = {} if keep_case else {str(key).strip().lower(): key for key in mapping}
    for length in range(len(path), 0, -1):
        if (joined := ".".join(map(str, path[:length]))) in spelt:
            return spelt[joined], path[length:]
    return path[0], path[1:]


def _spelt_out(node: Any, here: Location, rest: Location) -> Any:
    """The mapping that a short form stands for: `core: FILE`, a curve's bare mnemonic, or `[top, base]`."""
    if isinstance(node, str) and (key := _BARE_WORDS.get((here[0], len(here)) if here else None)):
        return {key: node}
    is_pair = isinstance(node, list) and len(node) == 2 and all(isinstance(end, str) for end in node)
    return {"top": node[0], "base": node[1]} if is_pair and rest[0] in ("top", "base") else node
