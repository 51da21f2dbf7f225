"""The headings and labels of the report and the printed figures."""

from functools import cache
from pathlib import Path

import yaml

from ..knowledge.schema import Language


@cache
def phrases(language: Language) -> dict[str, str]:
    text = Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8")
    entries = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    return {key: entry[language] for key, entry in entries.items()}
