"""What the report and the trainer share as single-file pages."""

import json
from typing import Any


def inline_json(data: dict[str, Any]) -> str:
    """JSON that no name in it can break out of a script element."""
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"), allow_nan=False).replace("<", "\\u003c")
