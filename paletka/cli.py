"""The command line."""

import io
import sys

import typer

from .commands.check import check
from .facts.errors import InputError

app = typer.Typer(
    help="Interpret well logs, and show the reasoning.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
app.command()(check)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # A redirected stream on Windows has a code page that lacks most of what an explanation prints.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        app()
    except InputError as error:
        typer.echo(f"Error: {error}", err=True)
        sys.exit(2)


@app.callback()
def _options() -> None:
    pass
