"""Where each key, value and comment stands in a YAML text."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from ..facts.well_file.safe_yaml import LOADER


@dataclass
class Node:
    start: int
    end: int
    """After its last character, so before any comment that follows it."""
    event: Any
    entries: list["Entry"] = field(default_factory=list)

    @property
    def is_collection(self) -> bool:
        return isinstance(self.event, yaml.CollectionStartEvent)

    @property
    def is_block(self) -> bool:
        return self.is_collection and not self.event.flow_style

    @property
    def alias_of(self) -> str | None:
        return self.event.anchor if isinstance(self.event, yaml.AliasEvent) else None

    def walk(self) -> Iterator["Node"]:
        yield self
        for entry in self.entries:
            for part in filter(None, (entry.key, entry.value)):
                yield from part.walk()


@dataclass
class Entry:
    start: int
    """At its key, or at its dash."""
    key: Node | None
    value: Node

    @property
    def end(self) -> int:
        return self.value.end

    @property
    def name(self) -> str | None:
        return getattr(self.key.event, "value", None) if self.key else None


class Layout:
    """Of a text that has been read within the limits, and that ends in a line feed."""

    def __init__(self, text: str) -> None:
        # The reader takes a no-break space for a plain one.
        self._text = text.replace("\u00a0", " ")
        self._lines = [0, *(found.end() for found in re.finditer("[\n\x85\u2028\u2029]", text))]
        self._tokens = [*yaml.scan(self._text, LOADER)]
        self._dashes = [self._at(token.start_mark) for token in self._tokens if type(token) is yaml.BlockEntryToken]
        self._events = yaml.parse(self._text, LOADER)
        first = next((event for event in self._events if isinstance(event, yaml.NodeEvent)), None)
        self.root = self._node(first) if first else None

    def line_start(self, at: int) -> int:
        return self._lines[bisect_right(self._lines, at) - 1]

    def next_line(self, at: int) -> int:
        return self._lines[bisect_right(self._lines, at)]

    def starts_line(self, at: int) -> bool:
        return not self._text[self.line_start(at) : at].strip()

    def column(self, at: int) -> int:
        return at - self.line_start(at)

    def comma_after(self, entry: Entry) -> int | None:
        found = re.compile(r"(?:\s|#.*\n)*,").match(self._text, entry.end)
        return found.end() - 1 if found else None

    def comments(self, start: int, end: int) -> list[tuple[int, int]]:
        """The spans of those that begin in this stretch."""
        blanked = list(self._text)
        for token in self._tokens:
            first, last = self._at(token.start_mark), self._at(token.end_mark)
            if getattr(token, "style", None) in ("|", ">"):
                first = min(self.next_line(first), last)
            blanked[first:last] = self._text[first:last].replace("#", " ")
        spans = (found.span() for found in re.finditer("#.*", "".join(blanked)))
        return [span for span in spans if start <= span[0] < end]

    def _at(self, mark: Any) -> int:
        return int(self._lines[mark.line] + mark.column)

    def _node(self, event: Any) -> Node:
        node = Node(self._at(event.start_mark), self._at(event.end_mark), event)
        if not node.is_collection:
            # A scalar after `|` or `>` takes in the line ends below it.
            node.end = node.start + len(self._text[node.start : node.end].rstrip())
            return node
        while not isinstance(inner := next(self._events), yaml.CollectionEndEvent):
            node.entries.append(self._entry(node, self._node(inner)))
        node.end = node.entries[-1].end if node.is_block else self._at(inner.end_mark)
        return node

    def _entry(self, parent: Node, first: Node) -> Entry:
        if isinstance(parent.event, yaml.SequenceStartEvent):
            start = self._dashes[bisect_left(self._dashes, first.start) - 1] if parent.is_block else first.start
            return Entry(start, None, first)
        value = self._node(next(self._events))
        if value.start == value.end:
            colon = re.compile(r"\s*:").match(self._text, first.end)
            value.start = value.end = colon.end() if colon else first.end
        return Entry(first.start, first, value)
