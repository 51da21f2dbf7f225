"""Columns as text, formatted a whole array at a time.

A block of cells is a matrix of bytes with one row a cell, padded with zero bytes.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from ..explain.tables import Columns
from ..knowledge.base import KnowledgeBase

Block = NDArray[np.uint8]

WHOLE_NUMBER = re.compile("0|-?[1-9][0-9]{,10}")
"""A text that a spreadsheet shows unchanged if it takes it for a number."""

_MOST_DECIMALS = 6
_LARGEST_SCALED = 1e17
_CHUNK_BYTES = 2**21
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """The text, with a mark in place of each character that no file format holds."""
    return _UNPRINTABLE.sub("\ufffd", text)


@dataclass(frozen=True)
class Words:
    distinct: list[str]
    positions: NDArray[np.intp]

    @classmethod
    def of(cls, column: NDArray[Any]) -> Self:
        # Neighbouring rows mostly agree, so only the first of each stretch is looked up.
        starts = np.flatnonzero(np.append(True, column[1:] != column[:-1])[: len(column)])
        seen: dict[str, int] = {}
        positions = [seen.setdefault(word, len(seen)) for word in column[starts].tolist()]
        return cls([*map(str, seen)], np.repeat(np.array(positions, np.intp), np.diff(starts, append=len(column))))

    def spelt(self, spellings: Sequence[str]) -> "Spelt":
        """The column with each distinct word written as given."""
        table = np.array([printable(text).encode() for text in spellings] or [b""], dtype=bytes)
        return Spelt(table.view(np.uint8).reshape(len(table), -1), self.positions)


@dataclass(frozen=True)
class Spelt:
    table: Block
    positions: NDArray[np.intp] | None = None
    """Each row's place in the table. Without it, the table has a row for each."""

    def __len__(self) -> int:
        return len(self.table if self.positions is None else self.positions)

    def block(self, rows: slice) -> Block:
        return self.table[rows] if self.positions is None else self.table.take(self.positions[rows], axis=0)


@dataclass(frozen=True)
class Numbers:
    values: NDArray[np.float64]
    decimals: int
    digits: Block
    """Aligned to the right. A gap is all padding."""

    @classmethod
    def of(cls, values: NDArray[Any], decimals: int | None = None) -> Self:
        """Without `decimals`, as many as the values need."""
        known = np.isfinite(values)
        size = np.abs(np.where(known, values, 0.0))
        if decimals is None:
            decimals = next((d for d in range(1, _MOST_DECIMALS) if (size.round(d) == size).all()), _MOST_DECIMALS)
        if not known.any():
            return cls(values, decimals, np.zeros((len(values), 0), np.uint8))
        if size.max() >= _LARGEST_SCALED / 10**decimals:
            texts = Words.of(np.where(known, values.astype(str), ""))
            return cls(values, decimals, texts.spelt(texts.distinct).block(slice(None)))
        digits = _digits(np.rint(size * 10**decimals), values < 0, decimals)
        digits *= known
        return cls(values, decimals, np.ascontiguousarray(digits.T))


def _digits(scaled: NDArray[np.float64], negative: NDArray[np.bool_], decimals: int) -> Block:
    """A row for each place, from the sign's to the last decimal's."""
    largest = int(scaled.max())
    rest: NDArray[Any] = scaled.astype(np.uint32 if largest < 2**32 else np.uint64)
    unsigned = negative & (rest > 0)
    places = []
    for place in range(max(len(str(largest)), decimals + 1) + bool(unsigned.any())):
        tens = rest // 10
        digit = (rest - tens * 10).astype(np.uint8) + np.uint8(ord("0"))
        if place > decimals:
            digit = np.where(rest > 0, digit, unsigned * np.uint8(ord("-")))
            unsigned = unsigned & (rest > 0)
        elif 0 < place == decimals:
            places.append(np.full(len(rest), ord("."), np.uint8))
        places.append(digit)
        rest = tens
    return np.stack(places[::-1])


Cells = Mapping[str, Numbers | Words]


def as_cells(columns: Columns, knowledge: KnowledgeBase | None = None) -> Cells:
    """A fact's column keeps the decimals that the tables round it to, whatever the well."""
    decimals = {name: fact.decimals + 1 for name, fact in knowledge.facts.items() if fact.output} if knowledge else {}
    return {
        name: Numbers.of(column, decimals.get(name)) if column.dtype.kind == "f" else Words.of(column)
        for name, column in columns.items()
    }


def lines(columns: Sequence[Spelt], separator: str) -> Iterator[bytes]:
    """The rows, some at a time, with their padding."""
    ends = np.cumsum([column.table.shape[1] + 1 for column in columns]).tolist()
    step = max(1, _CHUNK_BYTES // ends[-1])
    for start in range(0, len(columns[0]), step):
        block = np.full((min(step, len(columns[0]) - start), ends[-1]), ord(separator), np.uint8)
        for column, end in zip(columns, ends, strict=True):
            block[:, end - 1 - column.table.shape[1] : end - 1] = column.block(slice(start, start + step))
        block[:, -1] = ord("\n")
        yield block.tobytes()
