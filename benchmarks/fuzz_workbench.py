"""Send a workbench random and damaged requests. Each must get a result or a refusal, and soon.

    python benchmarks/fuzz_workbench.py --seconds 600 [--seed 1]

It starts a server of its own on a modelled well. After each request the well file must still be whole: a refusal
changes nothing, no comment is lost to an edit, and no file outside the well is read. A request that fails is printed,
and the exit code is 1.
"""

import argparse
import faulthandler
import json
import random
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

from paletka.api import load_rules

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from log_files import damaged
from serving import Session, serving
from six_beds import write_well

HANG_SECONDS = 60
SECRET = "Undisclosed"
WELL_FILE = """\
# A comment.
mud: &mud {density: 1.1}  # Another.
tops: {Upper: 1000, Lower: [1025, 1060]}
zones:
  - {name: Upper, saturation: {rw_ohm_m: 0.05}}
  - {top: 1050, base: 1060, mud: *mud}
overrules:
  - {top: 1020, base: 1030, lithology: coal, author: A, reason: B}
"""
WORDS = ["", " ", "0", "-1", "1", "2", "0,5", "40", "1010", "1035", "1e308", "nan", "no", "yes", "null", "<<", "*mud"]
WORDS += ["Upper", "Lower", "GR", "coal", "a: b", "# c", "\0", "\n", "\u2028", "я" * 2000, "../secret.csv", "one.csv"]
KEYS = ["name", "tops", "zones", "overrules", "curves", "files", "names", "core", "survey", "file", "top", "base"]
KEYS += ["gamma", "mnemonic", "shift", "unit", "use", "author", "encoding", "columns", "Upper", 0, 1, 2, -1, 10**30]


def any_value(chance: random.Random, depth: int = 0) -> object:
    kind = chance.randrange(10 if depth < 3 else 7)
    if kind < 7:
        return chance.choice(WORDS) if kind else None
    parts = [any_value(chance, depth + 1) for _ in range(chance.randrange(4))]
    return parts if kind == 7 else {str(chance.choice(KEYS)): part for part in parts}


def any_request(chance: random.Random, state: dict) -> tuple[str, dict]:
    def act(action: str, **more: object) -> tuple[str, dict]:
        return "act", {"action": action, "revision": state["revision"], **more}

    key = chance.choice([*load_rules().fact_of_key])
    setting = chance.choice([[], ["zones", 0], ["zones", 1]]) + key.split(".")
    path = chance.choice([setting, chance.choices(KEYS, k=chance.randint(1, 4))])
    text = damaged(state["text"].encode() or b"a", chance).decode(errors="replace")
    top = {field: chance.choice(WORDS) for field in ("of", "name", "depth") if chance.random() < 0.6}
    question = chance.choice([{"why_not": chance.choice(WORDS)}, {"what_if": {key: chance.choice(WORDS)}}])
    part = chance.choice(["settings", "zones", "questions", "plots", "files", "argument", "sections"])
    fact = load_rules().facts[load_rules().fact_of_key[key]]
    allowed = chance.choice([*fact.values] or [*map(str, fact.range or (1000, 1060))])
    requests = {
        6: act("edit", edits=[{"path": setting, "value": allowed}]),
        8: act("edit", edits=[{"path": path, "value": any_value(chance)}]),
        4: chance.choice([act("text", text=text), act("top", top=top)]),
        2: chance.choice([("ask", {"depth": chance.uniform(990, 1070), **question}), ("part", {"part": part})]),
        1: chance.choice([act("text", text=WELL_FILE), *map(act, ("undo", "redo", "save", "take_from_disk"))]),
        0.5: chance.choice([act("text", text=text, typed_over=WELL_FILE), act("take_typed", text=text)]),
    }
    return chance.choices([*requests.values()], [*requests])[0]


def outcome(session: Session, route: str, body: bytes, before: dict, is_edit: bool) -> str:
    answer = session.client.post(
        route, params=session.query, content=body, headers={"Content-Type": "application/json"}
    )
    assert answer.status_code in (200, 400, 409, 413, 422), answer.status_code
    assert SECRET not in answer.text
    after = session.state
    assert not after["failure"], after["failure"]
    assert answer.status_code == 200 or after["text"] == before["text"]
    for comment in ("# A comment.\n", "# Another.\n") if is_edit else ():
        assert comment in after["text"] or comment not in before["text"]
    return "answered" if answer.status_code == 200 else "refused"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    chance, counts = random.Random(options.seed), Counter[str]()
    with tempfile.TemporaryDirectory(prefix="paletka-fuzz-") as folder:
        logs = write_well(Path(folder, "well/one.csv"))
        logs.with_suffix(".yaml").write_text(WELL_FILE)
        Path(folder, "secret.csv").write_text(f"name,depth,porosity\n{SECRET},1010,20\n")
        with serving(logs) as session:
            deadline = time.monotonic() + options.seconds
            while time.monotonic() < deadline:
                before = session.state
                route, request = any_request(chance, before)
                body = json.dumps(request).encode()
                body = damaged(body, chance) if chance.random() < 0.15 else body
                faulthandler.dump_traceback_later(HANG_SECONDS, exit=True)
                try:
                    counts[outcome(session, route, body, before, request.get("action") in ("edit", "top"))] += 1
                except AssertionError as error:
                    counts["failed"] += 1
                    print(f"/{route} {body[:500]!r} on {before['text'][:500]!r}: {error!r}")
                    session.client.close()
                    session = Session(session.address)
            faulthandler.cancel_dump_traceback_later()
    print(f"{counts.total():,} requests:", ", ".join(f"{counts[k]:,} {k}" for k in ("answered", "refused", "failed")))
    return int(counts["failed"] > 0)


if __name__ == "__main__":
    sys.exit(main())
