"""Random edits to random layouts of YAML. PyYAML's own loader says what a text holds."""

import json
import random
import re

import pytest
import yaml

from paletka.workbench.editing import Edit, edited

SCALARS = ["x1", "x2.5", "'a # b'", '"я: 🜨"', "two words", "''"]
COMMENTS = ["# same", "# same", "# it's: [odd", "# - другой"]


class Author:
    """Writes as people do. With `shares`, there are anchors, aliases and merges too."""

    def __init__(self, chance, shares):
        self.chance, self.shares, self.anchors, self.count = chance, shares, [], 0

    def maybe(self, text, odds=0.25):
        return text if self.chance.random() < odds else ""

    def line_end(self):
        own_line = self.maybe(f"{self.maybe('  ', 0.5)}{self.chance.choice(COMMENTS)}\n")
        return self.maybe(f"  {self.chance.choice(COMMENTS)}") + "\n" + self.maybe("\n", 0.1) + own_line

    def keys(self):
        merges = [f"<<: *{self.chance.choice(self.anchors)}"] if self.anchors and self.maybe("yes") else []
        return merges, self.chance.sample("abcde", self.chance.randint(1, 3))

    def anchored(self, write):
        if not (self.shares and self.maybe("yes", 0.4)):
            return write()
        self.count += 1
        name = f"n{self.count}"
        text = f" &{name}{write()}"
        self.anchors.append(name)
        return text

    def flow(self, depth, indent):
        def joined(parts):
            is_tall = self.maybe("yes")
            gaps = [
                self.line_end() + indent + "  " if is_tall else self.maybe(" ") + " " for _ in range(len(parts) + 1)
            ]
            return ",".join(gap + part for gap, part in zip(gaps, parts, strict=False)) + self.maybe(gaps[-1])

        def mapping():
            merges, keys = self.keys()
            return " {" + joined(merges + [f"{key}:{self.flow(depth + 1, indent)}" for key in keys]) + "}"

        match self.chance.randrange(5 if depth < 3 else 2):
            case 0 if self.anchors:
                return f" *{self.chance.choice(self.anchors)}"
            case 0 | 1:
                return f"{self.maybe(' ')} {self.chance.choice(SCALARS)}"
            case 2:
                return " [" + joined([self.flow(depth + 1, indent)[1:] for _ in range(self.chance.randint(1, 3))]) + "]"
        return self.anchored(mapping)

    def mapping(self, depth, indent):
        merges, keys = self.keys()
        lines = [merge + self.line_end() for merge in merges] + [f"{key}:{self.block(depth, indent)}" for key in keys]
        return "".join(indent + line for line in lines)

    def block(self, depth, indent):
        further = indent + " " * self.chance.choice([2, 4])
        match self.chance.randrange(7 if depth < 2 else 3):
            case 0 if self.maybe("yes"):
                return f" |  # of the text\n{further}  first # line\n{further}  second\n"
            case 3 | 4:
                return self.anchored(lambda: self.line_end() + self.mapping(depth + 1, further))
            case 5 | 6:
                dash = self.chance.choice([indent, further])
                return self.line_end() + "".join(self.item(depth, dash) for _ in range(self.chance.randint(1, 3)))
        return self.flow(depth + 1, indent) + self.line_end()

    def item(self, depth, indent):
        if self.maybe("yes", 0.5):
            return f"{indent}- {self.mapping(depth + 1, indent + '  ').lstrip()}"
        return f"{indent}-{self.flow(depth + 1, indent)}{self.line_end()}"


def loaded(text):
    """With nothing shared between its parts."""
    return json.loads(json.dumps(yaml.load(text, yaml.CSafeLoader) or {}))


def any_edit(chance, data):
    """Makes the change in `data`, and gives its kind and the edit that should do the same."""
    trail = [(data, chance.choice([*data]))]
    while isinstance(child := trail[-1][0][trail[-1][1]], dict | list) and chance.random() < 0.75:
        trail.append((child, chance.choice([*child] if isinstance(child, dict) else range(len(child)))))
    (parent, key), path = trail[-1], tuple(key for _, key in trail)
    kind, value = chance.choice(["set", "add", "clear"]), chance.choice(["new", {"k": "new"}, [["new"], ["row"]]])
    if kind == "clear":
        for parent, key in reversed(trail):
            del parent[key]
            if parent:
                break
        return kind, Edit(path, None)
    if kind == "set":
        kind = "set a word" if isinstance(parent[key], str) and "\n" not in parent[key] else kind
        parent[key] = value
        return kind, Edit(path, value)
    place = chance.randint(0, len(parent))
    if isinstance(parent, list):
        parent.insert(place, value)
        return kind, Edit((*path[:-1], len(parent) - 1), value, place)
    parent["fresh"] = value
    return kind, Edit((*path[:-1], "fresh"), value, place)


def comments_in(text):
    return re.findall(r"# (?:same|it's: \[odd|- другой|of the text)", text)


def holds_in_order(longer, shorter):
    signs = iter(longer)
    return all(sign in signs for sign in shorter)


@pytest.mark.parametrize("shares", [False, True])
def test_an_edit_changes_its_own_key_and_leaves_every_other_byte_and_every_comment(shares):
    for seed in range(400):
        chance = random.Random(seed)
        text = Author(chance, shares).mapping(0, "")
        expected = loaded(text)
        kind, edit = any_edit(chance, expected)
        after = edited(text, [edit])
        told = f"seed {seed}, {edit}:\n{text}\nbecame\n{after}"
        assert loaded(after) == expected, told
        assert comments_in(after) == comments_in(text), told
        if shares:
            continue
        if kind == "add":
            assert holds_in_order(after, text), told
        elif kind == "set a word":
            written = str(edit.value).replace("'", "")
            before, _, rest = after.partition(written)
            assert text in [before + word + rest for word in SCALARS], told
        elif kind == "clear":
            assert holds_in_order(*(re.sub(r"# [^bl].*|\s", "", one) for one in (text, after))), told
        # Whatever the edit, the other sections stand byte for byte.
        for section in re.split(r"(?m)^(?=[a-e]:)", text):
            assert section[:1] == edit.path[0] or kind == "add" or section in after, told
