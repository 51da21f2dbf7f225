"""`paletka open`: the workbench, served to this machine's own browser."""

import gc
from collections.abc import Iterator
from contextlib import suppress
from typing import TYPE_CHECKING, Annotated

import typer

from ..facts.errors import Both, in_language
from .options import CoreOption, Lang, LangOption, RulesOption, SurveyOption, TopsOption, WellOption
from .printing import say

if TYPE_CHECKING:
    from ..workbench.workshop import Workshop


def open_workbench(
    files: Annotated[
        list[str], typer.Argument(metavar="FILE...|FOLDER", help="One well's logs, or a folder of a well or a field.")
    ],
    well: WellOption = None,
    tops: TopsOption = None,
    core: CoreOption = None,
    survey: SurveyOption = None,
    layers: Annotated[str | None, typer.Option(metavar="FILE", help="A table of beds to use: top, base.")] = None,
    rules: RulesOption = None,
    lang: LangOption = Lang.en,
    port: Annotated[int, typer.Option(metavar="N", min=0, max=65535, help="0 picks a free one.")] = 0,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
) -> None:
    """Interpret in the browser: change a setting, a top or a verdict, and see the result."""
    import threading
    import webbrowser

    from ..workbench.opening import open_workshop
    from ..workbench.server import Server

    def tell(*lines: Both) -> None:
        say(in_language(lang.code, line) for line in lines)

    workshop = open_workshop(files, well, rules=rules, layers=layers, tops=tops, core=core, survey=survey)
    server = Server(workshop, lang.code, port)
    # The server lives long, and a cycle of a few objects may hold a whole run. What start-up made stays for good.
    gc.freeze()
    gc.set_threshold(2000)
    tell(
        *_opened(workshop),
        Both("The workbench is at ", "Рабочее место открыто по адресу ") + server.address,
        Both("Press Ctrl+C to stop it.", "Чтобы остановить, нажмите Ctrl+C."),
    )
    if not no_browser:
        threading.Thread(target=webbrowser.open, args=[server.address], daemon=True).start()
    with suppress(KeyboardInterrupt):
        server.run()
    tell(*_unsaved(workshop))


def _unsaved(workshop: "Workshop") -> Iterator[Both]:
    from ..workbench.draft import drafts_of

    for name, place in workshop.places.items():
        told = Both(f"Changes to {place.well_file} are not saved. ", f"Изменения в {place.well_file} не сохранены. ")
        document = workshop.documents.get(name)
        if document and document.draft_failure and not document.is_saved:
            en = "No draft could be written either, so copy the text from here:\n\n"
            yield told + Both(en, "Черновик записать тоже не удалось, скопируйте текст отсюда:\n\n") + document.text
        elif drafts_of(place.well_file):
            en = "They come back when you open the well again."
            yield told + Both(en, "Они вернутся, когда вы снова откроете скважину.")


def _opened(workshop: "Workshop") -> list[Both]:
    first, count = next(iter(workshop.places.values())), len(workshop.places)
    if first.field:
        return [
            Both(
                f"{first.field.folder} is a field. Wells: {count}.",
                f"{first.field.folder} — месторождение. Скважин: {count}.",
            )
        ]
    told, other = (
        Both(f"Well file: {first.well_file}", f"Файл скважины: {first.well_file}"),
        first.well_file.with_name("well.yaml"),
    )
    if first.well_file.exists():
        return [told]
    hint = Both(f"To work on {other} instead, give it with --well.", f"Чтобы работать с {other}, укажите его в --well.")
    return [told + Both(" (new)", " (новый)"), *[hint] * other.exists()]
