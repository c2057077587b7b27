"""The first stage: from a path or an upload to bytes, and from bytes to text."""

import codecs
import re
import zlib
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from os import PathLike
from pathlib import Path
from typing import Any, Protocol

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import MOST, check_size
from boundwalk.solvers.readwrite.overrides import how_to_set
from boundwalk.solvers.readwrite.questions import Answer, Question
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.wording import quote

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# The last of these can decode any bytes.
_COMMON_ENCODINGS = ("cp1250", "gbk", "cp932", "cp1252", "cp1251", "latin-1")
_SAMPLE_SIZE = 200_000
# Signs that a word was decoded with the wrong code page: a symbol among letters, a capital after a small
# letter, four accented letters in a row, or Latin and Cyrillic letters side by side.
_GARBLED = re.compile(
    r"[\ufffd¤¦¨¬¯¶¸‡†‰ƒ]|\w[^\w’–—·×/\xa0\xad]\w|[^\w\xa0…”»]{2}|[À-ÿЀ-џ][µ¹¼½¾]"
    r"|[a-zß-ÿа-џ][À-ÖØ-ÞЀ-Я]|[À-ÿ]{4}|[A-Za-z][Ѐ-џ]|[Ѐ-џ][A-Za-z]"
)


@dataclass(frozen=True)
class Upload:
    """A file that is already in memory, which can be read in place of a path.

    Attributes:
        name: The file's name. It has no effect on how the file is read.
        content: The file's bytes.

    Example:
        >>> read(Upload("roads.csv", b"A,B,4"), "design").network.vertices
        ('A', 'B')
    """

    name: str
    content: bytes


class InMemory(Protocol):
    """A pandas DataFrame or Series, a NumPy array or a NetworkX graph, all of which objects.py reads."""

    def __len__(self) -> int: ...

    def copy(self) -> Any: ...


Source = str | PathLike[str] | Upload | InMemory


def load_bytes(source: Source) -> Upload:
    """Return a file's name and bytes, unpacked if it is gzipped. A file over the size limit is refused."""
    if not isinstance(source, Upload):
        source = _from_disk(source)
    check_size("bytes", len(source.content))
    if not source.content.startswith(b"\x1f\x8b"):
        return source
    unpacker = zlib.decompressobj(wbits=31)
    try:
        content = unpacker.decompress(source.content, MOST["bytes"] + 1)
    except zlib.error:
        content = b""
    if len(content) > MOST["bytes"]:
        raise InputError(f"The file unpacks past the limit of {MOST['bytes']:,} bytes. Use a smaller one.")
    if not unpacker.eof or unpacker.unused_data.strip(b"\0"):
        raise InputError("The gzip file is damaged or has several parts. Unpack it, and use what it holds.")
    return Upload(source.name, content)


def _from_disk(source: object) -> Upload:
    if not isinstance(source, str | PathLike):
        raise InputError(
            f"Cannot read a {type(source).__name__}. Give a path or an Upload, a DataFrame or an array, or "
            "for the instance itself a NetworkX graph."
        )
    path = Path(source)
    try:
        size = path.stat().st_size
        with path.open("rb") as file:
            # A pipe has no size, so the read itself is capped too.
            content = file.read(MOST["bytes"] + 1) if size <= MOST["bytes"] else b""
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"Cannot read {str(source)!r}: {cause}. Check the path.") from None
    check_size("bytes", size)
    return Upload(path.name, content)


def decode(content: bytes, reading: Reading) -> str:
    """Return the text, with Unix line ends, and without a byte-order mark or a Markdown fence."""
    encoding = reading.overrides.get("encoding") or _detect_encoding(content, reading)
    reading.choose("encoding", encoding)
    try:
        text = content.decode(encoding)
        text.encode()
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError(
            f"Line {line} is not {encoding} text. "
            f"Save the file as UTF-8, or {how_to_set('encoding', 'NAME')}."
        ) from None
    except (LookupError, ValueError):
        raise InputError(f"There is no text encoding {quote(encoding)}. Try utf-8 or cp1252.") from None
    text = text.replace("\ufeff", "").rstrip("\0\x1a")
    if "\0" in text:
        raise InputError("The file is not text, and not a workbook. Save its table as XLSX or CSV.")
    if not text.strip():
        raise InputError("The file is empty. Choose one that holds an instance.")
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if (fence := re.match(r"```\w*(?=\n\s*[^`\s])", text)) and text.rstrip().endswith("\n```"):
        return text.rstrip()[fence.end() : -3]
    return text


def _detect_encoding(content: bytes, reading: Reading) -> str:
    """Go by the byte-order mark, UTF-16's zero bytes or an XML declaration. Else try UTF-8, then guess."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    head = content[:2000].rstrip(b"\0")
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 10:
        return "utf-16-be" if even > odd else "utf-16-le"
    if declared := re.match(rb"""\s*<\?xml[^>]*encoding=["'](?!utf-16)([\w.-]+)""", head, re.IGNORECASE):
        return declared[1].decode()
    try:
        content.decode()
    except UnicodeDecodeError:
        return reading.hints.get("encoding") or _guess_code_page(content, reading)
    return "utf-8"


def _guess_code_page(content: bytes, reading: Reading) -> str:
    """Choose between Windows-1252 and Windows-1251 for text that is not UTF-8.

    Western words mix a few accented letters with ASCII ones, while Cyrillic words have no ASCII
    letters. If both code pages give garbled words, the file is refused.
    """
    found = re.finditer(rb"(?<![A-Za-z])[A-Za-z]*+[\x80-\xff][A-Za-z\x80-\xff]*", content)
    words = list(dict.fromkeys(match[0][:100] for match in islice(found, _SAMPLE_SIZE)))
    lenient = b" ".join(words).decode(errors="replace")
    if len(re.findall("[^\0-\x7f\ufffd]", lenient)) > 2 * lenient.count("\ufffd"):
        # Most of it is valid UTF-8, so it is a damaged UTF-8 file. Decoding it will report the line.
        return "utf-8"
    western = sum(bool(re.search(rb"[A-Za-z]", word)) or word == b"\xd7" for word in words)
    cyrillic = sum(word != b"\xd7" and min(word) >= 0x80 and max(word) >= 0xC0 for word in words)
    for encoding in ("cp1251", "cp1252") if cyrillic > western else ("cp1252", "cp1251"):
        texts = [word.decode(encoding, errors="replace") for word in words]
        if 3 * sum(bool(_GARBLED.search(text)) for text in texts) <= len(texts):
            reading.note(
                f"The file is not UTF-8, and was read as {encoding}. If {quote(max(texts, key=len))} looks "
                f"wrong, {how_to_set('encoding', 'NAME')}."
            )
            return encoding
    reading.guesses["encoding"] = "unclear"
    raise Question(
        "The file is not UTF-8, UTF-16, Windows-1252 or -1251. Save it as UTF-8, or choose the encoding in "
        "which its text looks right.",
        _encoding_answers(content),
    )


def _encoding_answers(content: bytes) -> list[Answer]:
    """Return the likeliest encodings that can decode the file, each with a sample of what it gives."""
    from charset_normalizer import from_bytes

    likely = [match.encoding for match in from_bytes(content[:_SAMPLE_SIZE])][:3]
    samples: dict[str, str] = {}
    for encoding in (*likely, *_COMMON_ENCODINGS):
        with suppress(UnicodeError):
            words = islice(re.finditer(r"[A-Za-z]{0,9}[^\0-\x7f]\w{0,12}", content.decode(encoding)), 3)
            samples.setdefault(" ".join(word[0] for word in words), encoding)
    return [
        Answer(f"{encoding}, as in {quote(sample)}", {"encoding": encoding})
        for sample, encoding in islice(samples.items(), 6)
    ]
