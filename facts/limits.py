"""How much one input may hold. Past a limit comes a refusal, before the memory is spent."""

from .errors import Both, InputError

MAX_FILE_BYTES = 256 * 2**20
MAX_UNPACKED_BYTES = 256 * 2**20
MAX_CURVES = 5_000
MAX_SAMPLES = 2_000_000
MAX_VALUES = 40_000_000
MAX_SHEET_CELLS = 10_000_000
MAX_LINE_CHARACTERS = 200_000
MAX_TABLES = 200
MAX_SIDE_BYTES = 20 * 2**20
MAX_SIDE_ROWS = 100_000
MAX_STATIONS = 50_000
MAX_ZONES = 5_000
MAX_PLUGS = 50_000


def check_size(file: str | None, rows: int, columns: int, max_values: int = MAX_VALUES) -> None:
    for count, limit, what in (
        (columns, MAX_CURVES, Both("curves", "кривых")),
        (rows, MAX_SAMPLES, Both("rows", "строк")),
        (rows * columns, max_values, Both("values", "значений")),
    ):
        if count > limit:
            raise InputError(
                file,
                None,
                Both(
                    f"there are {count:,} {what}, and the limit is {limit:,}",
                    f"слишком много {what.ru}: {count} при пределе {limit}",
                ),
                Both(
                    "Export only the curves and the depths that you need",
                    "Выгрузите только нужные кривые и интервал глубин",
                ),
            )


def check_table_count(file: str, count: int) -> None:
    if count > MAX_TABLES:
        raise InputError(
            file,
            None,
            Both(
                f"there are {count:,} sheets or sections, and the limit is {MAX_TABLES}",
                f"слишком много листов или разделов: {count} при пределе {MAX_TABLES}",
            ),
            Both("Export only the logs that you need", "Выгрузите только нужные кривые"),
        )
