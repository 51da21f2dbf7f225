"""Plain text for the terminal: what a user's file holds is never markup, nor a command to it."""

import re
from collections.abc import Iterable

import typer

_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")


def harmless(text: str) -> str:
    return _CONTROL.sub("?", text)


def say(lines: Iterable[str], err: bool = False) -> None:
    typer.echo(harmless("\n".join(lines)), err=err)
