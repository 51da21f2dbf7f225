import io
import socket
import subprocess
import sys
import zipfile

import pytest
from log_files import las_text, workbook

from paletka.facts import limits
from paletka.facts.errors import InputError
from paletka.facts.reading import read_logs

CAPPED = """
import resource, sys
from paletka.facts.errors import InputError
from paletka.facts.reading import read_logs
resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30))
resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
for path in sys.argv[1:]:
    try:
        read_logs([path])
    except InputError as error:
        print(error)
"""


def rewritten_workbook(change):
    stream = io.BytesIO()
    original = zipfile.ZipFile(io.BytesIO(workbook({"Logs": [["depth", "dt"], [1, 200]]})))
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name in original.namelist():
            with archive.open(name, "w") as member:
                member.writelines(change(original.read(name)) if "sheet1" in name else [original.read(name)])
    return stream.getvalue()


@pytest.mark.skipif(sys.platform != "linux", reason="the caps are those of Linux")
def test_past_a_limit_comes_a_refusal_within_a_gigabyte_and_a_minute(tmp_path):
    many = limits.MAX_CURVES + 1
    files = {
        "curves.las": (las_text("C.M " * many, "1 " * many).encode(), "5,001 curves"),
        "columns.csv": (b"depth" + b",dt" * many + b"\n1" + b",2" * many, "5,002 curves"),
        "rows.csv": (b"depth,dt\n" + b"1,2\n" * (limits.MAX_SAMPLES + 1), "2,000,001 rows"),
        "lines.csv": (b"\n" * 9_000_000, "9,000,000 lines"),
        "line.csv": (b"1," * 1_000_000, "2,000,000 characters"),
        "sections.las": (b"~A\n" * 1000, "1,000 sheets or sections"),
        "bomb.xlsx": (rewritten_workbook(lambda xml: [xml, *[b" " * 2**20] * 257]), "unpacks to"),
        "corner.xlsx": (rewritten_workbook(lambda xml: [xml.replace(b'r="B2"', b'r="ZZ900000"')]), "values"),
        "huge.las": (b"", "bytes, and the limit"),
    }
    for name, (data, _) in files.items():
        (tmp_path / name).write_bytes(data)
    with (tmp_path / "huge.las").open("wb") as sparse:
        sparse.truncate(limits.MAX_FILE_BYTES + 1)
    command = [sys.executable, "-c", CAPPED, *files]
    printed = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True).stdout
    for line, (name, (_, cause)) in zip(printed.splitlines(), files.items(), strict=True):
        assert line.startswith(name)
        assert cause in line


@pytest.mark.parametrize("url", ["https://example.invalid/a.las", "s3://bucket/a.csv", "file:///a.las"])
def test_a_url_is_never_fetched(url, monkeypatch):
    monkeypatch.setattr(socket, "socket", None)
    with pytest.raises(InputError, match="looks like a URL"):
        read_logs([url])


def test_a_missing_file_and_an_empty_folder(tmp_path):
    with pytest.raises(InputError, match=r"gone\.las: no such file"):
        read_logs([tmp_path / "gone.las"])
    with pytest.raises(InputError, match="the folder holds no logs"):
        read_logs([tmp_path])
