"""One table to a run: the columns that place its rows, and those that can serve as standard curves."""

from collections.abc import Container
from dataclasses import dataclass, field, replace

from ..choices import CurveChoice, ReadingChoices
from ..curves.columns import Candidate, UnitDoubtError, filled
from ..curves.selection import PICKED_RANK, applies, find_candidates, is_picked
from ..errors import Both, InputError, listed
from ..formats.table import Column, Table
from ..logs import Note
from ..vocabulary import Match, Vocabulary, name_key, term

PLACING_COLUMNS = ("depth", "top", "base", "layer")


@dataclass
class Run:
    table: Table
    placing: dict[str, Column]
    candidates: list[Candidate] = field(default_factory=list)
    problems: list[tuple[str, InputError]] = field(default_factory=list)
    """By standard curve. They are raised only if the run is used."""
    notes: list[Note] = field(default_factory=list)
    likely: list[tuple[str, Note]] = field(default_factory=list)
    """By standard curve, what to say of unused columns if the well turns out to lack it."""

    @property
    def is_layers(self) -> bool:
        return "top" in self.placing and "base" in self.placing

    @property
    def has_logs(self) -> bool:
        return bool(self.problems) or any(filled(found.values).any() for found in self.candidates)

    @property
    def well(self) -> str | None:
        column = self.placing.get("well")
        return self.table.well or (next(iter(column.texts.values()), None) if column else None)

    def copy(self) -> "Run":
        """One that can take further notes and repairs without changing this one."""
        candidates = [replace(found, notes=list(found.notes)) for found in self.candidates]
        return replace(self, candidates=candidates, notes=list(self.notes))

    def without(self, names: Container[str]) -> "Run":
        """The same run with no claim to these standard curves."""
        candidates = [found for found in self.candidates if found.name not in names]
        return replace(self, candidates=candidates, problems=[pair for pair in self.problems if pair[0] not in names])

    def offers(self, name: str, choice: CurveChoice, words: Vocabulary) -> bool:
        """Whether the well file's choice for a standard curve or column found something here."""
        if name in self.placing:
            return not choice.mnemonic or is_picked(choice, self.placing[name], words)
        return any(name in (found.name, found.match.name) for found in self.candidates) or name in dict(self.problems)


def read_run(table: Table, choices: ReadingChoices, words: Vocabulary) -> Run:
    placing = _placing(table, choices, words)
    logs = [column for column in table.columns if all(column is not other for other in placing.values())]
    found = find_candidates(table, logs, choices, words)
    run = Run(table, placing, found.candidates, found.problems, [*table.notes, *found.notes], likely=found.likely)
    if repeated := [column.name for column in table.columns if column.name.endswith(":1")]:
        names = listed(name.removesuffix(":1") for name in repeated)
        en = f"Columns that share a name ({names}) are told apart as {repeated[0]}, {repeated[0][:-1]}2."
        ru = f"Одноимённые столбцы ({names.ru}) различаются как {repeated[0]}, {repeated[0][:-1]}2."
        run.notes.append(Note("repeated_names", "repair", en, ru, table.file, table.heading_place))
    return run


def check_run(run: Run, words: Vocabulary) -> None:
    """Raise what is wrong with a run that is going to be used. A doubt about a unit can wait."""
    table = run.table
    for _, problem in run.problems:
        if not isinstance(problem, UnitDoubtError):
            raise problem
    texts = run.placing["well"].texts if "well" in run.placing else {}
    if len(wells := [*{name_key(well): well for well in dict.fromkeys(texts.values())}.values()]) > 1:
        row = next(row for row, well in texts.items() if name_key(well) != name_key(wells[0]))
        raise InputError(
            table.file,
            table.place(row),
            Both(
                f"the table holds several wells ({listed(wells, 4)})",
                f"в таблице несколько скважин ({listed(wells, 4).ru})",
            ),
            Both("Give each well a file of its own", "Для каждой скважины нужен отдельный файл"),
        )
    if not run.is_layers and "depth" not in run.placing:
        lacking = "base" if "top" in run.placing else "top" if "base" in run.placing else "depth"
        either = Both("depth (or top and base)", "«глубина» (или «кровля» и «подошва»)")
        raise missing_column(table, either if lacking == "depth" else Both(lacking, f"«{term(lacking)}»"))
    named = {found.name for found in run.candidates} | {name for name, _ in run.problems}
    for found in run.candidates:
        if (needed := words.curves[found.name].needs) and needed not in named:
            raise missing_column(
                table,
                Both(
                    f"{needed} to go with {found.column.name}",
                    f"«{term(needed)}» ({needed}) в пару к {found.column.name}",
                ),
            )


def missing_column(table: Table, what: Both) -> InputError:
    names = listed(column.name for column in table.columns)
    return InputError(
        table.file,
        table.heading_place or table.part,
        Both(f"there is no column for {what} among {names}", f"нет столбца {what.ru}; есть только {names.ru}"),
        Both(
            "Add it, or give its name under `names` in the well file",
            "Добавьте его или укажите его название в разделе `names` файла скважины",
        ),
    )


def _placing(table: Table, choices: ReadingChoices, words: Vocabulary) -> dict[str, Column]:
    ranked: dict[str, list[tuple[int, bool, int]]] = {}
    for position, column in enumerate(table.columns):
        matches = words.matches(column.name)
        for name in PLACING_COLUMNS:
            choice = choices.curves.get(name)
            if choice and choice.mnemonic and applies(choice, table) and is_picked(choice, column, words):
                matches = [Match(name, PICKED_RANK, "")]
        for match in matches:
            if match.name not in words.curves and column.width == 1:
                # A log file's first curve is its index, whatever other depths it carries.
                rank = min(match.rank, -1) if position == 0 and not table.is_typed else match.rank
                ranked.setdefault(match.name, []).append((rank, words.is_blank_unit(column.unit), position))
    placing = {name: table.columns[min(found)[2]] for name, found in ranked.items()}
    if not placing.keys() & {"depth", "top", "base"}:
        placing |= _qualified_depth(table, words)
    if table.is_typed:
        return placing
    if table.columns and "depth" not in placing and words.unit("depth", table.columns[0].unit) in ("m", "ft", "0.1in"):
        placing["depth"] = table.columns[0]
    return {"depth": placing["depth"]} if "depth" in placing and not {"top", "base"} <= placing.keys() else placing


def _qualified_depth(table: Table, words: Vocabulary) -> dict[str, Column]:
    """The first column with a name such as DEPTH_WMSF or "Depth below sea floor"."""
    for column in table.columns:
        if column.width == 1 and any(match.name == "depth" for match in words.stem_matches(column.name)):
            return {"depth": column}
    return {}
