"""A user's file as bytes, and those bytes as text."""

import codecs
import os
import re
import stat
from collections.abc import Callable
from contextvars import ContextVar
from pathlib import Path
from typing import NamedTuple

from ..errors import Both, InputError, refusal_of
from ..limits import MAX_FILE_BYTES
from ..logs import Note

# Path() folds "://" into ":/", so one slash is enough. A scheme of one letter is a Windows drive.
_URL = re.compile(r"[A-Za-z][A-Za-z0-9+.-]+:[/\\]")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1252", "cp1251", "cp866", "koi8-r")
_RUSSIAN_BY_FREQUENCY = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё"
_LETTER_SCORE = {letter: 2.0 - rank / 16 for rank, letter in enumerate(_RUSSIAN_BY_FREQUENCY)}
_USUAL_SIGNS = "°ºµ²³№–—«»·±\xa0"
# The characters of which Chinese logs' headings are mostly made.
_LOGGING_HANZI = frozenset(
    "井深度测声波时差补偿中子密自然伽马玛电位阻率径孔隙侧向感应浅微球钻头直曲线名号油田公司米岩性层顶底温泥质含量"
    "组段群统砂灰页煤"
)
_IN_NO_RUSSIAN = re.compile(rb"[\xa1\xa2\xa4-\xa7\xa9\xac-\xae\xb1\xb4\xb6\xbc-\xbe]")
_WORDS_AND_SIGNS = re.compile(r"[^\W\d_²³µº]+|[^\x00-\x7f]")


BEFORE_READING: ContextVar[Callable[[str], None]] = ContextVar("before_reading", default=lambda path: None)
"""Hears of each file before it is touched, and may refuse it. The workbench keeps requests to its own files by it."""


class Decoded(NamedTuple):
    text: str
    """Without a byte-order mark, and with every line ending in a line feed alone."""
    encoding: str
    guessed: bool
    """True for a code page, which a file cannot declare, and for UTF-8 with stray bytes."""


def read_bytes(path: str | os.PathLike[str], limit: int = MAX_FILE_BYTES) -> bytes:
    """The contents of a local, regular file of at most `limit` bytes."""
    given = os.fspath(path)
    if _URL.match(given):
        raise InputError(
            given,
            None,
            Both(
                "this looks like a URL, and Paletka fetches nothing",
                "это похоже на адрес в сети, а Paletka ничего не скачивает",
            ),
            Both("Download it and give its path", "Скачайте файл и укажите путь к нему"),
        )
    BEFORE_READING.get()(given)
    try:
        status = Path(given).stat()
        if not stat.S_ISREG(status.st_mode):
            what = (
                Both("a folder", "папка")
                if stat.S_ISDIR(status.st_mode)
                else Both("a pipe or a device", "канал или устройство")
            )
            raise InputError(
                given,
                None,
                Both(f"this is {what}, not a file", f"это {what.ru}, а не файл"),
                Both("Give the path of a saved file", "Укажите путь к сохранённому файлу"),
            )
        if status.st_size > limit:
            raise InputError(
                given,
                None,
                Both(
                    f"the file has {status.st_size:,} bytes, and the limit is {limit:,}",
                    f"файл слишком велик: {status.st_size} байт при пределе {limit}",
                ),
                Both("Split it, or leave out what is not needed", "Разбейте его на части или уберите лишнее"),
            )
        return Path(given).read_bytes()
    except InputError:
        raise
    except (FileNotFoundError, NotADirectoryError, ValueError):
        raise InputError(
            given,
            None,
            Both("no such file", "нет такого файла"),
            Both("Check the path and its spelling", "Проверьте путь и имя"),
        ) from None
    except OSError as error:
        raise InputError(
            given,
            None,
            Both(f"the file cannot be opened ({error.strerror})", f"файл не открывается ({refusal_of(error).ru})"),
            Both(
                "Check its permissions, and close any program that holds it",
                "Проверьте права доступа и закройте программу, в которой он открыт",
            ),
        ) from None


def decode(
    data: bytes,
    file: str | None = None,
    encoding: str | None = None,
    familiar: Callable[[str], bool] = lambda word: False,
) -> Decoded:
    """Decode UTF-8, UTF-16, GBK or a Russian or Western code page. `familiar` words help to tell which page."""
    encoding = encoding or _unicode_form(data)
    guessed = encoding is None
    encoding = encoding or _likeliest_encoding(data, familiar)
    try:
        text = data.decode(encoding, errors="replace" if guessed else "strict")
    except LookupError:
        raise InputError(
            file,
            None,
            Both(f"{encoding!r} is not an encoding", f"неизвестная кодировка «{encoding}»"),
            Both(
                "Use one such as utf-8, cp1251, cp866 or koi8-r", "Укажите, например, utf-8, cp1251, cp866 или koi8-r"
            ),
        ) from None
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise InputError(
            file,
            f"line {line}",
            Both(f"the text is not valid {encoding}", f"текст не в кодировке {encoding}"),
            Both(
                "Save the file as UTF-8, or name its true encoding under `files` in the well file",
                "Сохраните файл в UTF-8 или укажите его кодировку в разделе `files` файла скважины",
            ),
        ) from None
    # DOS programs end a file with Ctrl-Z, and some pad it with zeros.
    text = text.lstrip("\ufeff").rstrip("\x1a\x00")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if "\x00" in text:
        line = text.count("\n", 0, text.index("\x00")) + 1
        raise InputError(
            file,
            f"line {line}",
            Both("this is binary data, not text", "это двоичные данные, а не текст"),
            Both("Export the file again, as plain text", "Выгрузите файл заново, в текстовом виде"),
        )
    return Decoded(text, encoding, guessed)


def encoding_notes(decoded: Decoded, file: str) -> tuple[Note, ...]:
    en = f"The text was read as {decoded.encoding}, judging by its words."
    ru = f"Текст прочитан в кодировке {decoded.encoding}, судя по словам."
    return (Note("encoding", "assumption", en, ru, file),) if decoded.guessed else ()


def _unicode_form(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # In UTF-16 the high byte is 0 for Latin letters and digits, and 4 for Cyrillic.
    for encoding, high in (("utf-16-le", data[1:2000:2]), ("utf-16-be", data[:2000:2])):
        if high.count(0) and high.count(0) + high.count(4) > 0.8 * len(high):
            return encoding
    if not data.isascii():
        try:
            data.decode()
        except UnicodeDecodeError:
            return None
    return "utf-8"


def _likeliest_encoding(data: bytes, familiar: Callable[[str], bool]) -> str:
    """General-purpose guessers need sentences; a log may hold only a two-letter mnemonic and a unit."""
    first = re.search(rb"[\x80-\xff]", data)
    start = max(first.start() - 40, 0) if first else 0
    pieces = re.findall(rb"[A-Za-z\x80-\xff]+", data[start : start + 200_000])
    sample = b" ".join(dict.fromkeys(piece for piece in pieces if not piece.isascii()))[:5000]

    as_utf8 = sample.decode(errors="replace")
    if sum("\x80" <= sign < "\u2200" for sign in as_utf8) >= 3 * as_utf8.count("\ufffd"):
        return "utf-8"
    if _is_chinese(sample.decode("gbk", errors="replace")):
        return "gbk"

    def score(page: str) -> float:
        words = _WORDS_AND_SIGNS.findall(sample.decode(page, errors="replace"))
        return sum(_word_score(word) + 3 * familiar(word) * (len(word) > 1) for word in words if not word.isascii())

    return max(_CODE_PAGES, key=score)


def _is_chinese(text: str) -> bool:
    """Any two Russian letters make some Chinese character, but seldom one that a log would use."""
    foreign = [sign for sign in text if not sign.isascii()]
    known = sum(sign in _LOGGING_HANZI for sign in foreign)
    # Russian capitals make only common characters too, but never with these bytes.
    data = "".join(foreign).encode("gbk", errors="replace")
    common = sum(0xB0 <= lead <= 0xD7 for lead in data[::2])
    are_common = common > 3 and common >= 0.8 * len(foreign) and len(_IN_NO_RUSSIAN.findall(data)) > 1
    return "\ufffd" not in text and (
        "井" in text or "μs" in text or are_common or (known > 1 and 3 * known >= len(foreign))
    )


def _word_score(word: str) -> float:
    if word in _USUAL_SIGNS:
        return 1.5
    foreign = [letter for letter in word.lower() if not letter.isascii()]
    has_latin = len(foreign) < len(word)
    if all(letter in _LETTER_SCORE for letter in foreign):
        odd_case = not (word.islower() or word.isupper() or word.istitle())
        return sum(_LETTER_SCORE[letter] for letter in foreign) - 2 * odd_case - 2 * has_latin
    if has_latin and len(foreign) <= 3 and all("à" <= letter <= "ÿ" or letter == "ß" for letter in foreign):
        return 1.5 * len(foreign)
    return -2.0 * len(foreign)
