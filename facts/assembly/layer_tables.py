"""Tables with one row a layer. Each row is somebody's reading, so a bad cell is an error, never a gap."""

from collections import Counter
from collections.abc import Sequence
from typing import Annotated, NamedTuple, Self

import numpy as np
from pydantic import BaseModel, Field, TypeAdapter, ValidationError, model_validator

from ..choices import CurveChoice, ReadingChoices
from ..curves.columns import Candidate, filled
from ..errors import Both, InputError, listed
from ..formats.table import Column, Floats
from ..logs import Curve, DepthUnit, Note
from ..vocabulary import Vocabulary, term
from .depths import DECIMALS, Rows, read_depths
from .merging import file_shift
from .runs import Run


class _Interval(BaseModel):
    top: float
    base: float

    @model_validator(mode="after")
    def _has_thickness(self) -> Self:
        if self.base <= self.top:
            raise ValueError
        return self


class Layers(NamedTuple):
    """A run's layers from the top down, and the table's row for each."""

    top: Floats
    base: Floats
    labels: tuple[str, ...]
    rows: Rows


def read_layers(run: Run, unit: str, wanted: DepthUnit, choices: ReadingChoices, words: Vocabulary) -> Layers:
    table = run.table
    top, base = read_depths(run, [run.placing["top"], run.placing["base"]], unit, wanted, words)
    _check_intervals(run, top, base)
    for found in run.candidates:
        _check_readings(run, found, words)
        if choices.curves.get(found.name, CurveChoice()).shift:
            raise InputError(
                table.file,
                f"column {found.column.name}",
                Both(
                    "the well file shifts this curve, but a layer's reading has no depths of its own",
                    "в файле скважины задан сдвиг этой кривой, но у попластовых отсчётов нет своих глубин",
                ),
                Both(
                    "Remove the shift, or shift the whole file under `files`",
                    "Уберите сдвиг или сдвиньте весь файл в разделе `files`",
                ),
            )
    if shift := file_shift(run, wanted, choices):
        top, base = np.round(top + shift, DECIMALS), np.round(base + shift, DECIMALS)
    rows = np.argsort(top, kind="stable")
    if (np.diff(top) < 0).any():
        en, ru = "The layers were put in order of depth.", "Пласты упорядочены по глубине."
        run.notes.append(Note("layers_sorted", "repair", en, ru, table.file))
    layers = Layers(top[rows], base[rows], _labels(run, rows), rows)
    if len(overlaps := np.flatnonzero(layers.top[1:] < layers.base[:-1])):
        pairs = listed((f"{layers.labels[at]}/{layers.labels[at + 1]}" for at in overlaps), 5)
        en, ru = f"Some layers overlap: {pairs}.", f"Пласты перекрываются: {pairs.ru}."
        run.notes.append(Note("layers_overlap", "remark", en, ru, table.file, table.place(rows[overlaps[0]])))
    return layers


def layer_curves(
    runs: Sequence[Run], layers: Sequence[Layers], words: Vocabulary
) -> dict[str, tuple[Candidate, Curve]]:
    """The curves of one or more tables of the same layers."""
    first = layers[0]
    for run, other in zip(runs[1:], layers[1:], strict=True):
        if len(other.top) != len(first.top) or not np.allclose(
            (other.top, other.base), (first.top, first.base), 0, 0.01
        ):
            raise InputError(
                run.table.file,
                run.table.part,
                Both("these layers are not those of ", "эти пласты не совпадают с пластами из ")
                + runs[0].table.title(" "),
                Both(
                    "Give one table of layers; for a workbook, name its `sheet` under `files` in the well file",
                    "Нужна одна таблица пластов; для книги Excel укажите лист (`sheet`) в разделе `files` файла "
                    "скважины",
                ),
            )
    offers = [(found, own.rows) for run, own in zip(runs, layers, strict=True) for found in run.candidates]
    curves = {}
    for name in words.curves:
        rivals = [offer for offer in offers if offer[0].name == name]
        if not rivals:
            continue
        rivals.sort(key=lambda offer: (not filled(offer[0].values).any(), offer[0].match.rank))
        (found, rows), *others = rivals
        if others:
            _settle_rivals(found, [other for other, _ in others])
        table = found.table
        curve = Curve(found.values[rows], found.unit, table.file, found.column.name, found.file_unit, table.lines[rows])
        curves[name] = found, curve
    return curves


def _settle_rivals(found: Candidate, others: list[Candidate]) -> None:
    for other in others:
        if other.table is found.table and other.match == found.match and ":" in other.column.name:
            raise InputError(
                found.table.file,
                found.table.heading_place,
                Both(
                    f"two columns are both named {found.column.name.rpartition(':')[0]}",
                    f"два столбца названы одинаково: {found.column.name.rpartition(':')[0]}",
                ),
                Both(
                    f"Rename one, or put in the well file `curves: {{{found.name}: '{found.column.name}'}}`",
                    f"Переименуйте один или укажите в файле скважины `curves: {{{found.name}: '{found.column.name}'}}`",
                ),
            )
    found.note_chosen_over(others)


def _place(run: Run, row: int, column: Column) -> str:
    label = run.placing["layer"].texts.get(row) if "layer" in run.placing else None
    return run.table.place(row) + (f" (layer {label[:40]})" if label else "") + f", column {column.name}"


def _check_intervals(run: Run, top: Floats, base: Floats) -> None:
    cells = [
        {name: value for name, value in (("top", one), ("base", other)) if not np.isnan(value)}
        for one, other in zip(top.tolist(), base.tolist(), strict=True)
    ]
    try:
        TypeAdapter(list[_Interval]).validate_python(cells)
    except ValidationError as error:
        at, *lacking = error.errors()[0]["loc"]
        row = int(at)
        if lacking:
            place = _place(run, row, run.placing[str(lacking[0])])
            raise InputError(
                run.table.file,
                place,
                Both(f"the layer has no {lacking[0]}", f"у пласта не указана {term(str(lacking[0]))}"),
                Both("Fill it in, or delete the row", "Укажите её или удалите строку"),
            ) from None
        tops, bases = run.placing["top"], run.placing["base"]
        where = Both("above", "выше") if base[row] < top[row] else Both("at", "не глубже")
        raise InputError(
            run.table.file,
            _place(run, row, bases),
            Both(
                f"the base, {bases.values[row]:g}, is {where} the top, {tops.values[row]:g}",
                f"подошва ({bases.values[row]:g}) {where.ru} кровли ({tops.values[row]:g})",
            ),
            Both(
                "Correct the depths: the base must be the deeper one",
                "Исправьте глубины: подошва должна быть ниже кровли",
            ),
        ) from None


def _check_readings(run: Run, found: Candidate, words: Vocabulary) -> None:
    spec = words.curves[found.name]
    if spec.words or spec.array:
        return
    low, high = spec.possible
    rows = np.flatnonzero(filled(found.values))
    try:
        TypeAdapter(list[Annotated[float, Field(ge=low, le=high)]]).validate_python(found.values[rows].tolist())
    except ValidationError as error:
        row = int(rows[int(error.errors()[0]["loc"][0])])
        raise InputError(
            run.table.file, _place(run, row, found.column), *impossible_reading(found, row, words)
        ) from None


def impossible_reading(found: Candidate, row: int, words: Vocabulary) -> tuple[str, str]:
    """The problem and its remedy."""
    (low, high), value = words.curves[found.name].possible, f"{found.column.values[row]:g}"
    span = Both(f"{low:g} to {high:g} {found.unit}".strip(), f"от {low:g} до {high:g} {term(found.unit)}".strip())
    problem = Both(
        f"{found.name} cannot be {value} {found.file_unit}".strip(),
        f"{term(found.name)} не может быть {value} {term(found.file_unit)}".strip(),
    )
    return problem, Both(
        f"Correct it (the possible range is {span}), or leave the cell empty",
        f"Исправьте значение (возможно {span.ru}) или очистите ячейку",
    )


def _labels(run: Run, rows: Rows) -> tuple[str, ...]:
    """The user's labels, made unique; a layer without one is numbered from the top."""
    texts = run.placing["layer"].texts if "layer" in run.placing else {}
    seen: Counter[str] = Counter()
    labels = []
    for number, row in enumerate(rows.tolist(), 1):
        label = " ".join(texts.get(row, str(number)).split())
        seen[label] += 1
        labels.append(label if seen[label] == 1 else f"{label} ({seen[label]})")
    if repeated := [label for label, count in seen.items() if count > 1]:
        en = f"Layers that share a name ({listed(repeated, 5)}) were numbered, as in '{repeated[0]} (2)'."
        ru = f"Одноимённые пласты ({listed(repeated, 5).ru}) пронумерованы: «{repeated[0]} (2)»."
        run.notes.append(Note("repeated_labels", "repair", en, ru, run.table.file))
    return tuple(labels)
