"""Make a YAML text say other data, by replacing only the characters that must change. No comment is lost.

Libraries that keep comments write the whole text anew, and so move and respace what was not touched.
"""

import json
import re
from collections.abc import Iterator
from typing import Any

from ..facts.errors import Both, InputError
from ..facts.well_file.safe_yaml import MAX_ALIASES, read_yaml
from .yaml_layout import Entry, Layout, Node

_MERGE = "<<"
_ONE_TO_A_LINE = ("zones", "overrules", "tops", "top_changes", "curves", "files")
_NEEDS_NO_QUOTES = re.compile(r"(?!(?:null|Null|NULL)$)(?:-?\w|\.\.?/|/)[\w ./()·+-]*(?<! )")
_MOST_ROWS_MENDED = 20
"""A table that differs in more is written anew."""


def saying(text: str, wanted: dict[str, Any]) -> str:
    """One difference is mended at a time, and the text is read again, so what an alias carries elsewhere is seen."""
    ending = "\n" * (not text.endswith("\n"))
    mended = text + ending * bool(text)
    for _ in range(MAX_ALIASES):
        try:
            data = data_of(mended)
        except InputError:
            break
        if data == wanted:
            return mended.removesuffix(ending) if text else mended
        if not isinstance(data, dict) or mended == (mended := _Step(mended, data).towards(wanted)):
            break
    raise cannot_edit()


def data_of(text: str) -> Any:
    return read_yaml("", text.encode()).data or {}


def cannot_edit() -> InputError:
    problem = Both(
        "this change does not fit the well file as it is written",
        "это изменение не согласуется с записью файла скважины",
    )
    return InputError(None, None, problem, Both("Edit its text instead", "Исправьте его текст"))


class _Step:
    """Each method gives the text after one change."""

    def __init__(self, text: str, data: dict[str, Any]) -> None:
        self._text = text
        self._data = data
        self._layout = Layout(text)

    def towards(self, wanted: dict[str, Any]) -> str:
        root = self._layout.root
        if root and root.is_collection:
            return self._in_mapping(root, self._data, wanted)
        key = next(iter(wanted))
        return f"{self._text}{_flow(key)}:{self._after_key(key, wanted[key], 0)}\n"

    def _in_mapping(self, node: Node, old: dict[str, Any], new: dict[str, Any]) -> str:
        own, keys = {entry.name: entry for entry in node.entries}, [*new]
        for at, key in enumerate(keys):
            if key in old and old[key] == new[key]:
                continue
            if key in own:
                return self._changed(node, own[key], old.get(key), new[key])
            after = own.get(keys[at - 1]) if at and key != keys[-1] else None
            place = node.entries.index(after) + 1 if after else len(node.entries) if at or key in old else 0
            is_section = node is self._layout.root and node.is_block
            value = self._after_key(key, new[key], self._column(node)) if is_section else f" {_flow(new[key])}"
            return self._inserted(node, place, f"{_flow(key)}:{value}")
        # An own key goes first. If a merge then supplies it again, the merge is written out.
        key = next(key for key in old if key not in new)
        return self._removed(node, own[key]) if key in own else self._unmerged(node, old)

    def _in_list(self, node: Node, old: list[Any], new: list[Any]) -> str | None:
        differing = [at for at, (one, other) in enumerate(zip(old, new, strict=False)) if one != other]
        at = differing[0] if differing else min(len(old), len(new))
        if old[:at] + old[at + 1 :] == new:
            return self._removed(node, node.entries[at])
        if new[:at] + new[at + 1 :] == old:
            return self._inserted(node, at, "- " * node.is_block + _flow(new[at]))
        is_table = not all(isinstance(item, dict) for item in old)
        if is_table and len(differing) + abs(len(old) - len(new)) > _MOST_ROWS_MENDED:
            return None
        if differing:
            return self._changed(node, node.entries[at], old[at], new[at])
        return self._in_list(node, old, new[: at + 1] if len(new) > at else old[:-1])

    def _changed(self, parent: Node, entry: Entry, old: Any, new: Any) -> str:
        node = entry.value
        if node.is_collection and new and type(old) is type(new):
            within = self._in_mapping(node, old, new) if isinstance(new, dict) else self._in_list(node, old, new)
            if within is not None:
                return within
        return self._freed(node.start, node.end) or self._replaced(parent, entry, new)

    def _replaced(self, parent: Node, entry: Entry, value: Any) -> str:
        node, written = entry.value, f" {_flow(value)}"
        was_tall = "\n" in self._text[node.start : node.end]
        if entry.key and parent.is_block and (was_tall or parent is self._layout.root):
            written = self._after_key(entry.name, value, self._column(parent), was_tall)
        if entry.key and (node.is_block or written.startswith("\n") or node.start == node.end):
            return self._spliced(entry.key.end, node.end, f":{written}")
        return self._spliced(node.start, node.end, written if node.start == node.end else written[1:])

    def _inserted(self, node: Node, place: int, written: str) -> str:
        text, layout, entries = self._text, self._layout, node.entries
        if not entries:
            return self._spliced(node.end - 1, node.end - 1, written)
        beside = entries[max(place - 1, 0)]
        indent, comma = " " * layout.column(beside.start), "," * (not node.is_block)
        if not place:
            if not layout.starts_line(beside.start):
                return self._spliced(
                    beside.start, beside.start, f"{written}{comma}" + (" " if comma else f"\n{indent}")
                )
            at = layout.line_start(beside.start)
            # The comments right above an entry are its own, but those that open the file are not.
            while node is not layout.root and at and text.startswith(f"{indent}#", layout.line_start(at - 1)):
                at = layout.line_start(at - 1)
            return self._spliced(at, at, f"{indent}{written}{comma}\n")
        at = layout.next_line(beside.end)
        if node.is_block:
            # Comments that are indented further belong to the entry above.
            while re.compile(rf"{indent} +#").match(text, at):
                at = layout.next_line(at)
            return self._spliced(at, at, f"{indent}{written}\n")
        rest = re.fullmatch(r"\s*(,?)\s*(?:#.*)?\n", text[beside.end : at])
        if not (rest and layout.starts_line(beside.start) and (rest[1] or layout.comma_after(beside) is None)):
            return self._spliced(beside.end, beside.end, f", {written}")
        return f"{text[: beside.end]}{',' * (not rest[1])}{rest[0]}{indent}{written}{rest[1]}\n{text[at:]}"

    def _removed(self, node: Node, entry: Entry) -> str:
        text, layout, start, end = self._text, self._layout, entry.start, entry.end
        if freed := self._freed(start, end):
            return freed
        place = node.entries.index(entry)
        comma = None if node.is_block else layout.comma_after(entry)
        end = end if comma is None else comma + 1
        rest = text[end : layout.next_line(end)]
        if layout.starts_line(start) and rest.strip()[:1] in ("", "#"):
            return self._spliced(layout.line_start(start), end + len(rest), "")
        if node.is_block:
            # It follows a dash, and the next entry takes its place there.
            return self._spliced(start, node.entries[place + 1].start, "")
        if comma is not None:
            return self._spliced(
                start, end + (len(rest) - len(rest.lstrip(" ")) if "#" not in rest.strip()[:1] else 0), ""
            )
        is_beside = place and text[node.entries[place - 1].end : start].strip() == ","
        return self._spliced(node.entries[place - 1].end if is_beside else start, end, "")

    def _unmerged(self, node: Node, data: dict[str, Any]) -> str:
        """A merge gives way to the keys that it supplies."""
        own = {entry.name: entry for entry in node.entries}
        if _MERGE not in own:
            raise cannot_edit()
        merge = own[_MERGE]
        pairs = [f"{_flow(key)}: {_flow(value)}" for key, value in data.items() if key not in own]
        if not pairs:
            return self._removed(node, merge)
        written = ("\n" + " " * self._column(node) if node.is_block else ", ").join(pairs)
        return self._freed(merge.start, merge.end) or self._spliced(merge.start, merge.end, written)

    def _freed(self, start: int, end: int) -> str | None:
        """Before an anchor in this stretch can go, each alias of it further on is written out."""
        root = self._layout.root
        assert root
        nodes = (node for node in root.walk() if start <= node.start and node.end <= end and not node.alias_of)
        anchors = {node.event.anchor for node in nodes} - {None}
        for parent, data, entry, value in _entries(root, self._data) if anchors else ():
            if entry.start < end:
                continue
            if entry.name == _MERGE and any(node.alias_of in anchors for node in entry.value.walk()):
                return self._unmerged(parent, data)
            if entry.value.alias_of in anchors:
                return self._replaced(parent, entry, value)
        return None

    def _spliced(self, start: int, end: int, written: str) -> str:
        """The comments in what is replaced go on lines of their own above it."""
        text, line = self._text, self._layout.line_start(start)
        indent = " " * (len(text[line:]) - len(text[line:].lstrip(" ")))
        comments = "".join(f"{indent}{text[first:last]}\n" for first, last in self._layout.comments(start, end))
        return text[:line] + comments + text[line:start] + written + text[end:]

    def _column(self, node: Node) -> int:
        return self._layout.column(node.entries[0].start)

    def _after_key(self, key: str | None, value: Any, column: int, is_tall: bool = False) -> str:
        """A section with many entries goes below its key, indented as the file's other sections are."""
        if not (value and isinstance(value, dict | list) and (is_tall or key in _ONE_TO_A_LINE)):
            return f" {_flow(value)}"
        if isinstance(value, dict):
            sign, lines = r"( +)\w", [f"{_flow(name)}: {_flow(part)}" for name, part in value.items()]
        else:
            sign, lines = "( *)- ", [f"- {_flow(part)}" for part in value]
        usual = re.search(rf"(?m)^\w.*\n(?: *(?:#.*)?\n)*{sign}", self._text)
        return "".join(f"\n{' ' * column}{usual[1] if usual else '  '}{line}" for line in lines)


def _entries(node: Node, data: Any) -> Iterator[tuple[Node, Any, Entry, Any]]:
    """Each entry outside a merge, after its collection. Both come with their data."""
    for at, entry in enumerate(node.entries):
        value = data.get(entry.name) if entry.key else data[at]
        yield node, data, entry, value
        if value is not None:
            yield from _entries(entry.value, value)


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(part)}" for key, part in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    if value is not None and _NEEDS_NO_QUOTES.fullmatch(value):
        return str(value)
    quoted = json.dumps(value, ensure_ascii=False)
    return "".join(sign if sign.isprintable() else f"\\U{ord(sign):08x}" for sign in quoted)
