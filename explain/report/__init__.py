"""`report.html`: one file that works offline. See `docs/interpreter/outputs.md`."""

from functools import cache, cached_property, partial
from pathlib import Path

import numpy as np
from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template

from ...engine.well_run import WellRun
from ...knowledge.language.schema import Language
from ...knowledge.language.style import load_style
from ..figures import symbols
from ..figures.chart_grids import band_labels
from ..figures.crossplots import crossplots
from ..figures.log_sheet import limit_labels, log_sheet
from ..pages import inline_json
from ..questions.confidence import confidence_notes
from ..questions.open_questions import open_questions
from ..tables import Columns, totals
from ..tables.findings import findings
from ..tables.zone_texts import zone_view
from ..wording import Wording, capitalised, statements
from ..wording.assumptions import assumptions, notes
from ..wording.core import core_section
from ..wording.phrases import phrases, well_name
from . import overview
from .balance_data import balance_data
from .crossplot_data import packed_crossplots
from .figures import Data, chart_data, layer_data
from .packing import ALPHABET, packed_prose
from .reasoning import reasoning
from .sheet_data import sheet_data

ASSETS = Path(__file__).parent / "assets"
SCRIPTS = (
    *("columns", "dom", "layers", "wording", "graph", "argument", "balance"),
    *("panel", "drawing", "shapes", "tracks", "sheet", "charts", "table"),
    *("selection", "axes", "histogram", "crossplots", "sections"),
)
"""In the order in which they use one another. The report and the workbench each add their own start."""


def render_report(run: WellRun, layer_columns: Columns, language: Language) -> str:
    """The same run always gives the same text."""
    report = Report(run, layer_columns, language)
    data = constant_data(language) | report.sheet_data() | report.argument_data() | report.figure_data
    return _template().render(
        report.sheet_fields() | report.section_fields(),
        data=inline_json(data),
        style=_asset("report.css"),
        script="\n".join(_asset(f"{name}.js") for name in (*SCRIPTS, "main")),
    )


def constant_data(language: Language) -> Data:
    """What the scripts need whatever the run."""
    return {
        "language": language,
        "alphabet": ALPHABET,
        "phrases": phrases(language),
        "statuses": {word: vars(status) for word, status in symbols.STATUSES.items()},
        "style": load_style().model_dump(include={"table", "proof", "folded", "in_summary", "workings", "weighing"}),
    }


class Report:
    """The scripts' data and the template's fields, in parts, so that the workbench can draw the sheet first."""

    def __init__(self, run: WellRun, layer_columns: Columns, language: Language) -> None:
        self._run = run
        self._wording = Wording.of(run, language)
        self._layers = layers = _unrounded(run, layer_columns)
        self._sheet = log_sheet(run, layers, self._wording)
        self._bands = band_labels(self._wording)
        rocks = dict.fromkeys((*layers["lithology"], *layers["admixture"], *self._bands, *load_style().rocks))
        self._rocks = {word: symbols.rock(word).colour for word in rocks if word}

    @cached_property
    def _layer_data(self) -> Data:
        return layer_data(self._run, self._layers, self._wording)

    def sheet_data(self) -> Data:
        return {"rocks": self._rocks, "layers": self._layer_data, "sheet": sheet_data(self._sheet, self._wording)}

    def argument_data(self) -> Data:
        notes = packed_prose(confidence_notes(self._run, self._wording.language))
        reasons = reasoning(self._run, self._wording, self._layer_data["columns"]) | {"sensitivity": notes}
        return {"reasoning": reasons, "balance": balance_data(self._run, self._wording)}

    @cached_property
    def figure_data(self) -> Data:
        plots = crossplots(self._run, self._layers, self._wording)
        return {
            "charts": chart_data(self._run, self._layers, self._wording),
            "crossplots": packed_crossplots(plots, self._sheet),
        }

    def sheet_fields(self) -> Data:
        """For the template's blocks `definitions` and `sheet`. Every change in the workbench waits for these."""
        run, layers, wording = self._run, self._layers, self._wording
        return {
            "run": run,
            "name": well_name(run, wording.language),
            "layers": layers,
            "wording": wording,
            "t": phrases(wording.language),
            "symbols": symbols,
            "rocks": self._rocks,
            "sheet": self._sheet,
            "lithologies": totals.shares(layers, "lithology", ["porosity"]),
            "rock_names": totals.rock_names(layers, wording),
            "admixtures": [part for part in totals.shares(layers, "admixture") if part.word],
            "statuses": totals.shares(layers, "status"),
        }

    def section_fields(self) -> Data:
        run, layers, wording = self._run, self._layers, self._wording
        return {
            "bands": self._bands,
            "limit_labels": limit_labels,
            "charts": self.figure_data["charts"],
            "whole": totals.share(layers, "", np.ones(len(run.layers.logs), dtype=bool)),
            "firm": totals.share(layers, "firm", layers["status"] == "firm"),
            "verdicts": totals.verdict_shares(layers, wording),
            "findings": list(findings(run, layers, wording)),
            "heading": partial(totals.heading, wording=wording),
            "zones": zone_view(run, wording),
            "concerns": overview.concerns(layers),
            "questions": open_questions(run, wording),
            "to_review": int(np.any([*overview.flags(layers).values()], axis=0).sum()),
            "core": core_section(run, wording),
            "statements": statements,
            "accounts": statements.accounts(run, wording),
            "assumed": assumptions(run, wording),
            "repaired": notes(run, wording, "repair"),
            "noticed": notes(run, wording, "remark"),
            "files": [*run.files, *([run.well.core.file] if run.well.core else [])],
            "cited": _cited_sources(run),
        }


def _unrounded(run: WellRun, layers: Columns) -> Columns:
    """Rounding the table's figures a second time could part them from those of the arguments."""
    exact = dict(layers)
    for name, fact in run.knowledge.facts.items():
        if name in layers and not fact.values:
            numbers = run.layers.inference.numbers(name)
            exact[name] = np.where(np.abs(numbers - layers[name]) < 0.1 ** (fact.decimals + 1), numbers, layers[name])
    return exact


def _cited_sources(run: WellRun) -> list[str]:
    knowledge = run.knowledge
    fired = {knowledge.rules_for[name][at] for name, won in run.layers.inference.settled.won.items() for at in won}
    keys = {key for rule in fired for key, _ in rule.text.citations}
    return [source.citation for key, source in knowledge.sources.items() if key in keys]


def _asset(name: str) -> str:
    return (ASSETS / name).read_text(encoding="utf-8")


def environment(*more_folders: Path) -> Environment:
    loader = FileSystemLoader([ASSETS, *more_folders])
    made = Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    made.filters["capitalised"] = capitalised
    return made


@cache
def _template() -> Template:
    return environment().get_template("report.html.j2")
