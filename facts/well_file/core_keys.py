"""The well file's `core`: the table's name and how to read it. Its other keys are settings of the rule base."""

from collections.abc import Mapping
from typing import Any

from ..core import CoreChoices

READING_KEYS = ("file", *(key for key in CoreChoices.model_fields if key != "shift"))


def take_reading_keys(keys: dict[str, Any]) -> dict[str, Any]:
    """Removes them from `keys`. A shift is one of them where it is given run by run."""
    own = [key for key in keys if key in READING_KEYS or (key == "shift" and isinstance(keys[key], Mapping))]
    return {key: keys.pop(key) for key in own}
