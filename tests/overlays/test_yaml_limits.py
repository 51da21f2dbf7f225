"""A hostile well file or overlay is refused by a process with little memory and time."""

import subprocess
import sys

import pytest

LAUGHS = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)
FILES = {
    "laughs": (LAUGHS, "over 500,000 values"),
    "merges": ("a0: &a0 {k: v}\n" + "".join(f"a{n}: &a{n} {{<<: *a{n - 1}}}\n" for n in range(1, 99)), "written out"),
    "circle": ("a: &a [*a]", "alias inside itself"),
    "aliases": ("a: &a x\nb: [" + "*a, " * 2_000 + "]", "over 1000 aliases"),
    "deep": ("- " * 500_000, "nests deeper than 32"),
    "large": ("a: " + "x" * 2_000_000, "the limit is 2,000,000"),
    "code": ("a: !!python/object/apply:print [ran]", "unknown key"),
}
CAPPED = """
import resource, sys
resource.setrlimit(resource.RLIMIT_DATA, (2**29, 2**29))
resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
from paletka import InputError, api
for path in sys.argv[1:]:
    try:
        api.load_rules(path)
    except InputError as error:
        print(error)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="it needs resource limits that hold")
def test_each_is_refused_within_half_a_gigabyte_and_thirty_seconds(tmp_path, monkeypatch):
    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "1")
    for name, (text, _) in FILES.items():
        (tmp_path / name).write_text(text)
    done = subprocess.run([sys.executable, "-c", CAPPED, *FILES], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    for refusal, (name, (_, problem)) in zip(done.stdout.splitlines(), FILES.items(), strict=True):
        assert refusal.startswith(name)
        assert problem in refusal
