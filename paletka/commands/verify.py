"""`paletka verify`: replay a run from its record, and name the first difference."""

from pathlib import Path
from typing import Annotated

import typer

from ..facts.errors import Both, in_language, listed
from .options import Lang, LangOption, RunArgument
from .printing import say

FilesArgument = Annotated[
    list[Path] | None,
    typer.Argument(metavar="[FILE]...", help="Logs, layer table, well file or overlay: was the run made from these?"),
]
_ROWS_IN_RUSSIAN = {"layers": "пласты", "samples": "отсчёты"}


def verify(folder: RunArgument, files: FilesArgument = None, lang: LangOption = Lang.en) -> None:
    """Replay a run from its record, and check any files given against its inputs. Exit 1 if anything differs."""
    from ..run_folder.originals import check_originals, originals_of
    from ..run_folder.verify import Verified, verify_run

    def tell(*lines: str) -> None:
        say(in_language(lang.code, line) for line in lines)

    outcome = verify_run(folder)
    if not isinstance(outcome, Verified):
        tell(
            Both(
                f"{folder} does not verify. The first difference:",
                f"{folder} не проходит проверку. Первое расхождение:",
            ),
            "  " + outcome,
        )
        raise typer.Exit(1)
    manifest = outcome.record.manifest
    findings = list(check_originals(outcome.record, files)) if files else []
    if any(finding.wrong for finding in findings):
        told = ("  " + finding.text for finding in sorted(findings, key=lambda finding: not finding.wrong))
        tell(
            Both(
                f"{folder} agrees with its record, but it was not made from these files:",
                f"{folder} согласуется со своим протоколом, но получен не из этих файлов:",
            ),
            *told,
        )
        raise typer.Exit(1)
    compared = Both("every fact's rule and every verdict", "правило каждого факта и все заключения") + (
        Both(", and every working number", ", а также все промежуточные величины") if manifest.format > 1 else ""
    )
    chained = outcome.chained
    rows = listed(
        Both(f"{done} of {size} {title}", f"{_ROWS_IN_RUSSIAN[title]} ({done} из {size})")
        for title, (done, size) in chained.rows.items()
    )
    lines = [
        Both(
            f"{folder} is verified: the replay agrees with the record, and every file is as it was written.",
            f"{folder} проверен: пересчёт совпадает с протоколом, файлы после записи не менялись.",
        ),
        Both(f"  compared    {compared}", f"  сверены     {compared.ru}"),
        Both(
            f"  chain       experta reasoned again {rows}, and agrees on the {chained.agreed:,} facts that it derived",
            f"  вывод       experta заново разобрала {rows.ru}; все выведенные ею факты совпали ({chained.agreed})",
        ),
        Both(
            f"  on trust    {chained.trusted:,} more facts of those rows, which come from formulas over the whole well",
            f"  на веру     приняты факты этих строк, которые дают формулы по всей скважине ({chained.trusted})",
        ),
        Both(
            "  zones       summed again by separate arithmetic, except the pay under other cut-offs",
            "  зоны        суммы пересчитаны независимо, кроме Нпрод при других граничных значениях",
        ),
        Both(
            f"  written by  Paletka {manifest.program}, format {manifest.format}",
            f"  записан     Paletka {manifest.program}, формат {manifest.format}",
        ),
        *(
            Both(f"  input       {one.sha256}  {one.name}", f"  исходный    {one.sha256}  {one.name}")
            for one in originals_of(outcome.record)
            if one.sha256
        ),
        Both(f"  rule base   {manifest.rules_digest}", f"  правила     {manifest.rules_digest}"),
        Both(f"  seal        {manifest.seal}", f"  печать      {manifest.seal}"),
    ]
    tell(*lines, *([Both("The files:", "Файлы:")] if findings else []), *("  " + finding.text for finding in findings))
