"""Options that several commands share."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated, Literal

import typer


class Lang(StrEnum):
    en = "en"
    ru = "ru"

    @property
    def code(self) -> Literal["en", "ru"]:
        return "ru" if self is Lang.ru else "en"


LangOption = Annotated[Lang, typer.Option(help="The language of explanations and reports.")]
WellOption = Annotated[str | None, typer.Option(metavar="FILE", help="A well file: what the logs do not say.")]
RulesOption = Annotated[
    str | None, typer.Option(metavar="FILE", help="An overlay that adds, replaces or disables rules.")
]
NoReportOption = Annotated[bool, typer.Option("--no-report", help="Leave out report.html.")]
RunArgument = Annotated[Path, typer.Argument(metavar="DIR", help="A run folder.")]
