"""A small modelled well, the ways in which people save it, and the ways in which files get damaged."""

import io
from dataclasses import dataclass

import numpy as np
import xlsxwriter
from hypothesis import strategies as st

from paletka.facts.choices import ReadingChoices
from paletka.facts.reading import read_logs

# How many of each unit make one standard unit, worked out apart from the vocabulary.
UNITS = {
    "depth": {"m": 1, "ft": 1 / 0.3048},
    "density": {"g/cm3": 1, "kg/m3": 1000},
    "neutron": {"%": 1, "v/v": 0.01},
    "dt": {"us/m": 1, "us/ft": 0.3048},
    "gamma": {"api": 1},
    "caliper": {"mm": 1, "in": 1 / 25.4, "m": 0.001},
}
ENGLISH = {"depth": "DEPT", "density": "RHOB", "neutron": "NPHI", "dt": "DT", "gamma": "GR", "caliper": "CALI"}
RUSSIAN = {"depth": "Глубина", "density": "ГГКП", "neutron": "Кпн", "dt": "ДТ", "gamma": "ГК", "caliper": "ДС"}
RUSSIAN_UNITS = {"m": "м", "g/cm3": "г/см3", "kg/m3": "кг/м3", "v/v": "д.ед", "us/m": "мкс/м", "mm": "мм"}
ENCODINGS = ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251", "cp866", "koi8-r")
LAS_FORMS = ("las1.2", "las2", "las2-wrapped", "las2-comma", "las3-comma", "las3-tab")
FORMS = (*LAS_FORMS, "csv", "csv-semicolon", "csv-titled", "tsv", "txt", "xlsx")


def modelled_well(seed=0, rows=60):
    """Beds of limestone and dolomite with water in their pores, and one gap in the sonic."""
    random = np.random.default_rng(seed)
    porosity, dolomite = (
        np.repeat(random.uniform(*span, rows // 15 + 1), 15)[:rows] for span in ((0.03, 0.22), (0, 1))
    )
    well = {
        "depth": 1524 + 0.1524 * np.arange(rows),
        "density": (2.71 + 0.16 * dolomite) * (1 - porosity) + porosity + random.normal(0, 0.005, rows),
        "neutron": 100 * porosity + 2 * dolomite + random.normal(0, 0.2, rows),
        "dt": (155 - 13 * dolomite) * (1 - porosity) + 620 * porosity + random.normal(0, 1, rows),
        "gamma": random.uniform(12, 18, rows),
        "caliper": random.uniform(215, 220, rows),
    }
    well["dt"][rows // 2] = np.nan
    return {name: values.round(4) for name, values in well.items()}


@dataclass(frozen=True)
class Saving:
    form: str = "las2"
    encoding: str = "utf-8"
    units: tuple[str, ...] = tuple(next(iter(units)) for units in UNITS.values())
    russian: bool = False
    lower_case: bool = False
    upward: bool = False
    newline: str = "\n"

    @property
    def suffix(self):
        return "." + self.form.split("-")[0].rstrip("123.")


savings = st.builds(
    Saving,
    st.sampled_from(FORMS),
    st.sampled_from(ENCODINGS),
    st.tuples(*(st.sampled_from(list(units)) for units in UNITS.values())),
    st.booleans(),
    st.booleans(),
    st.booleans(),
    st.sampled_from(("\n", "\r\n", "\r")),
)


def saved(well, how):
    """The bytes of a file that holds the well."""
    names = [(RUSSIAN if how.russian else ENGLISH)[name] for name in well]
    names = [name.lower() for name in names] if how.lower_case else names
    units = [RUSSIAN_UNITS.get(unit, unit) if how.russian else unit for unit in how.units]
    grid = np.column_stack([well[name] * UNITS[name][unit] for name, unit in zip(well, how.units, strict=True)])
    grid = grid[::-1] if how.upward else grid
    if how.form == "xlsx":
        return workbook({"Logs": [["Well 1"], [], names, units, *grid.tolist()]})
    null = "-999.25" if how.form in (*LAS_FORMS, "txt") else ""
    rows = [[null if np.isnan(value) else f"{value:.9f}" for value in row] for row in grid]
    lines = _las(how.form, names, units, rows) if how.form in LAS_FORMS else _table(how.form, names, units, rows)
    return (how.newline.join(lines) + how.newline).encode(how.encoding)


def workbook(sheets):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, [None if cell != cell else cell for cell in row])
    return stream.getvalue()


def _las(form, names, units, rows):
    version = {"las1": "1.2", "las2": "2.0", "las3": "3.0"}[form[:4]]
    layout = form.partition("-")[2]
    lines = ["~Version", f"VERS. {version} :", f"WRAP. {'YES' if layout == 'wrapped' else 'NO'} :"]
    lines += [f"DLM. {layout.upper()} :"] if version == "3.0" else []
    lines += ["~Well", "NULL. -999.25 :", "WELL. WELL : One" if version == "1.2" else "WELL. One : WELL"]
    lines += ["~Log_Definition" if version == "3.0" else "~Curve"]
    lines += [f"{name} .{unit} :" for name, unit in zip(names, units, strict=True)]
    lines += ["~Log_Data | Log_Definition" if version == "3.0" else "~A"]
    if layout == "wrapped":
        return lines + [" ".join(part) for row in rows for part in (row[:1], row[1:4], row[4:])]
    return lines + [{"comma": ",", "tab": "\t"}.get(layout, " ").join(row) for row in rows]


def _table(form, names, units, rows):
    headings = [f"{name} ({unit})" for name, unit in zip(names, units, strict=True)]
    if form == "csv-semicolon":
        return [";".join(headings), *(";".join(row).replace(".", ",") for row in rows)]
    if form == "csv-titled":
        return ["Logs of well 1", "", *map(",".join, (names, units, *rows[:5], [""] * len(names), *rows[5:]))]
    return [*map({"csv": ",", "tsv": "\t", "txt": "  "}[form].join, (headings, *rows))]


def las_text(curves, data, header=""):
    """A LAS 2.0 file. `curves` is like "DEPT.M RHOB.G/C3"."""
    listing = "".join(f"{curve} :\n" for curve in curves.split())
    return f"~V\nVERS. 2.0 :\n~W\nNULL. -999.25 :\n{header}~C\n{listing}~A\n{data}\n"


_SPLINTERS = (
    *b"~ ~A ~C # . : , ; \" ' | [1] ( - e 1e999 1e300 -1e300 0 nan -999.25 top base depth lith1 well".split(),
    *(b"\n", b"\r", b"\t", b" ", b"\x00", b"\xff", b"\xef\xbb\xbf", "Ж".encode(), b"9" * 400),
)


def damaged(data, random):
    """The file after a few slips of the hand, the disk or the network."""
    for _ in range(random.choice((1, 1, 2, 4))):
        at = random.randint(0, len(data) if random.random() < 0.5 else min(len(data), 300))
        lines = data.split(b"\n")
        one, other = random.randrange(len(lines)), random.randrange(len(lines))
        match random.randrange(7):
            case 0:
                data = data[:at]
            case 1:
                data = data[:at] + data[at + random.randint(1, 30) :]
            case 2 | 3:
                data = data[:at] + random.choice(_SPLINTERS) + data[at + random.choice((0, 0, 1, 11)) :]
            case 4:
                data = data[:at] + random.randbytes(1) + data[at + 1 :]
            case 5:
                data = b"\n".join([*lines[:one], lines[other], *lines[one:]])
            case 6:
                data = b"\n".join(lines[:one] + lines[one + 1 :])
    return data


def read(folder, files, /, **choices):
    """Save one file's contents, or several by name, and read them as a well."""
    files = files if isinstance(files, dict) else {"well.txt": files}
    for name, content in files.items():
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_logs([folder / name for name in files], ReadingChoices.model_validate(choices))


def readings(logs, name):
    return [None if value != value else value for value in logs.curves[name].values.tolist()]


def codes(logs):
    return {note.code for note in logs.notes}
