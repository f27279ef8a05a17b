"""From a path to lines of text: the one place that opens, decompresses and decodes."""

import codecs
import io
import os
import re
import stat
import sys
import unicodedata
from collections import deque
from collections.abc import Callable, Generator, Iterator
from contextlib import ExitStack
from typing import Any, Self, TypeAlias

from dyncycle_spec import GraphFormatError, InputTypeError

from . import limits
from .options import Options, is_encoding

Path: TypeAlias = str | os.PathLike[str]

_CHUNK = 1 << 18
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_XML_ENCODING = re.compile(rb"""\s*<\?xml[^>]{0,100}encoding=["']([\w-]{1,40})""")


def quoted(text: object) -> str:
    """A piece of a file, short and harmless enough for a message."""
    text = str(text)
    return repr(text if len(text) <= 50 else text[:47] + "...")


def composed(text: str) -> str:
    """An accent may be part of its letter or follow it, and names must not differ by that."""
    return text if text.isascii() else unicodedata.normalize("NFC", text)


def display_name(path: str) -> str:
    return "standard input" if path == "-" else path


class _Meter(io.RawIOBase):
    """Counts the bytes read, and reports before each read."""

    def __init__(self, stream: Any, name: str, size: int | None, options: Options) -> None:
        self.stream = stream
        self.count = 0
        self.report: Callable[[], None] = lambda: options.on_read(name, self.count, size)

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        self.report()
        data = self.stream.read1(len(buffer))
        buffer[: len(data)] = data
        self.count += len(data)
        return len(data)


class Source:
    """A file, or standard input for `-`, read once from start to end."""

    def __init__(self, path: Path, options: Options, *, endless: bool = False) -> None:
        """An `endless` source is consumed as it comes, so its size has no limit."""
        if not isinstance(path, str | os.PathLike):
            raise InputTypeError(f"expected the path of a file, not {type(path).__name__}")
        self.path = os.fspath(path)
        self.name = display_name(self.path)
        self.options = options
        self.has_free_attributes = False
        self._endless = endless
        self._noted: set[str] = set()
        self._lines_decoded = 0
        self._unread = self._decode()
        self._read_ahead: deque[str] = deque()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._unread.close()

    def flag(self, name: str, value: object = None) -> str:
        return self.options.flag(name, value)

    def error(self, line: int | None, cause: str) -> GraphFormatError:
        return GraphFormatError(self.name, line, cause)

    def too_deep(self, line: int) -> GraphFormatError:
        return self.error(line, f"is nested deeper than the limit, {limits.NESTING} levels")

    def note(self, topic: str, line: int | None, text: str) -> None:
        """Say how something was read, once for each topic."""
        if topic not in self._noted:
            self._noted.add(topic)
            self.options.on_note(str(self.error(line, text)))

    def head(self) -> str:
        """The start of the text, which stays unread. Its last line may be cut short."""
        size = sum(map(len, self._read_ahead))
        while size < _CHUNK and (chunk := next(self._unread, None)) is not None:
            self._read_ahead.append(chunk)
            size += len(chunk)
        return "".join(self._read_ahead)

    def chunks(self) -> Iterator[str]:
        while self._read_ahead:
            yield self._read_ahead.popleft()
        yield from self._unread

    def text(self) -> str:
        return composed("".join(self.chunks()))

    def blocks(self) -> Iterator[tuple[int, list[str]]]:
        """Runs of whole lines as they arrive, each with the number of its first line."""
        first, unfinished = 1, ""
        for chunk in self.chunks():
            lines = composed(unfinished + chunk).split("\n")
            if len(lines[0]) > limits.LINE_LENGTH:
                raise self.error(first, f"longer than the limit, {limits.LINE_LENGTH:,} characters")
            unfinished = lines.pop()
            if lines:
                count = len(lines)
                yield first, lines
                first += count
        if unfinished:
            yield first, [unfinished]

    def lines(self) -> Iterator[tuple[int, str]]:
        """The lines that are not blank, stripped, with their numbers."""
        for first, lines in self.blocks():
            for number, line in enumerate(map(str.strip, lines), first):
                if line:
                    yield number, line

    def _bytes(self) -> Iterator[bytes]:
        with ExitStack() as stack:
            try:
                stream, size = self._open(stack)
            except (OSError, ValueError) as error:
                reason = getattr(error, "strerror", None) or error
                raise self.error(None, f"cannot be opened: {reason}") from error
            meter = _Meter(stream, self.name, size, self.options)
            reader, damage = self._decompressor(io.BufferedReader(meter, _CHUNK))
            total = 0
            while True:
                try:
                    data = reader.read1(_CHUNK)
                except BrokenPipeError:  # From `on_read`, which may flush the caller's output.
                    raise
                except damage as error:
                    raise self.error(None, f"is damaged or cut short: {error}") from error
                if not data:
                    return
                total += len(data)
                if total > max(limits.FREE_EXPANSION, limits.EXPANSION * meter.count):
                    raise self.error(
                        None, f"expands more than the limit, {limits.EXPANSION} times its size"
                    )
                if total > limits.TEXT_BYTES and not self._endless:
                    raise self.error(None, f"is larger than the limit, {limits.TEXT_BYTES:,} bytes")
                yield data

    def _open(self, stack: ExitStack) -> tuple[Any, int | None]:
        if self.path != "-":
            stream = stack.enter_context(open(self.path, "rb"))
            status = os.fstat(stream.fileno())
            return stream, status.st_size if stat.S_ISREG(status.st_mode) else None
        if sys.stdin is None:
            raise ValueError("it is closed")
        return sys.stdin.buffer, None

    def _decompressor(self, raw: Any) -> tuple[Any, tuple[type[Exception], ...]]:
        """The reader for these bytes, and the errors by which it reports damage."""
        magic = raw.peek(10)
        if magic.startswith(b"\x1f\x8b"):
            import gzip
            import zlib

            return gzip.open(raw), (OSError, EOFError, zlib.error)
        if magic.startswith(b"BZh") and magic[4:10] == b"1AY&SY":
            import bz2

            return bz2.open(raw), (OSError, EOFError)
        if magic.startswith(b"\xfd7zXZ\0"):
            import lzma

            return lzma.open(raw), (OSError, EOFError, lzma.LZMAError)
        if magic.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
            raise self.error(None, "is a workbook or a zip archive: save it as CSV, or unpack it")
        if magic.startswith((b"PAR1\x15", b"ARROW1\0")):
            raise self.error(None, "is a Parquet or Arrow file: load it as a table, or save as CSV")
        return raw, (OSError,)

    def _decode(self) -> Generator[str, None, None]:
        newlines = io.IncrementalNewlineDecoder(None, translate=True)
        for text in self._characters():
            # Files joined with `cat` keep their byte-order marks, and DOS ends a file with ^Z.
            text = newlines.decode(text).replace("\ufeff", "").replace("\x1a", "")
            text = text.replace("\xa0", " ")  # Names that look alike must be one node.
            text, binary, _ = text.partition("\0")
            self._lines_decoded += text.count("\n")
            if text:
                yield text
            if binary:
                raise self.error(
                    self._lines_decoded + 1,
                    f"holds a zero byte, so it is not text, or needs {self.flag('encoding')}",
                )
        if rest := newlines.decode("", final=True):
            yield rest

    def _characters(self) -> Iterator[str]:
        chunks = self._bytes()
        start = b""
        while len(start) < 4 and (more := next(chunks, b"")):
            start += more
        encoding = _marked_encoding(start) or self.options.encoding
        undecided = encoding is None
        decoder = codecs.getincrementaldecoder(encoding or "utf-8")()
        data, final = start, False
        while True:
            try:
                text = decoder.decode(data, final)
            except UnicodeDecodeError as error:
                good = error.object[: error.start]
                if error.encoding in ("utf-8", "charmap", "ascii"):
                    yield good.decode(encoding or "utf-8")
                line = self._lines_decoded + 1
                if not (undecided and good.isascii()):
                    raise self._undecodable(line, encoding) from error
                encoding, undecided = self._legacy_encoding(start, line), False
                decoder = codecs.getincrementaldecoder(encoding)()
                data = error.object[error.start :]
                continue
            except UnicodeError as error:
                raise self._undecodable(None, encoding) from error
            undecided = undecided and text.isascii()
            yield text
            if final:
                return
            data = next(chunks, b"")
            final = not data

    def _undecodable(self, line: int | None, encoding: str | None) -> GraphFormatError:
        return self.error(
            line,
            f"is not {encoding or 'UTF-8'} text: name its encoding with {self.flag('encoding')}",
        )

    def _legacy_encoding(self, start: bytes, line: int) -> str:
        declared = _XML_ENCODING.match(start)
        if declared and is_encoding(name := declared[1].decode()) and "utf" not in name.lower():
            return name
        self.note(
            "encoding",
            line,
            f"not UTF-8, so read as Windows-1252; {self.flag('encoding')} names another code page",
        )
        return "cp1252"


def _marked_encoding(start: bytes) -> str | None:
    """The encoding shown by a byte-order mark, or by the zero halves of ASCII in UTF-16."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[:200:2].count(0), start[1:200:2].count(0)
    if max(even, odd) > len(start[:200]) // 8 and min(even, odd) * 4 < max(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None
