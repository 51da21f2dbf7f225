"""`paletka train`: write the trainer."""

from pathlib import Path
from typing import Annotated

import typer

from ..facts.errors import InputError
from .options import Lang, LangOption
from .printing import say


def train(
    out: Annotated[Path, typer.Option(metavar="FILE", help="The page to write.")] = Path("quiz.html"),
    lang: LangOption = Lang.en,
    seed: Annotated[int, typer.Option(min=0, help="Another seed gives other modelled rocks.")] = 1,
    per_group: Annotated[int, typer.Option(min=0, max=20, help="Modelled rocks for each group.")] = 3,
) -> None:
    """Write an offline page of lessons and exercises on the carbonate criteria."""
    from ..training import trainer_page

    page = trainer_page(lang.code, seed, per_group)
    try:
        out.parent.mkdir(parents=True, exist_ok=True)
        out.write_bytes(page.encode())
    except OSError as error:
        raise InputError(str(out), None, f"it cannot be written ({error.strerror})", "Choose another --out") from None
    say([f"Written to {out}. Open it in a browser."])
