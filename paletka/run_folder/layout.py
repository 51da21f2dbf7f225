"""The names of a run folder's files."""

LAYERS = "layers.csv"
SAMPLES = "samples.csv"
SAMPLES_LAS = "samples.las"
CORE = "core.csv"
ZONES = "zones.csv"
WORKBOOK = "layers.xlsx"
REPORT = "report.html"
FOR_EXCEL = {name: name.replace(".csv", ".excel.csv") for name in (LAYERS, SAMPLES, ZONES, CORE)}
"""The twins that a run in Russian adds."""

MANIFEST = "record/paletka.json"
"""A folder that holds this file is a run."""
RULES = "record/rules.json"
OVERLAY = "record/overlay.json"
ARRAYS = "record/arrays.npz"

_OUTPUTS = (LAYERS, SAMPLES, SAMPLES_LAS, ZONES, CORE, *FOR_EXCEL.values(), WORKBOOK, REPORT)
ALL_FILES = (*_OUTPUTS, MANIFEST, RULES, OVERLAY, ARRAYS)
