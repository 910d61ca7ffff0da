"""XML from strangers: nothing is fetched and no entity is expanded. Comments are dropped."""

import codecs
import re
from collections.abc import Iterator, Sequence
from typing import Literal

from lxml import etree
from lxml.etree import _Element as Element

from translator.decoding import SNIFFED_BYTES, encoding_of
from translator.dictionaries.reading import Reading
from translator.errors import SourceError, quoted
from translator.text import one_line

__all__ = ["Element", "language_tag", "line_of", "name_of", "parse_xml", "records", "root_name", "text_of"]

_CHUNK_BYTES = 1 << 16
_DECLARED_ENCODING = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)["']""")
_DECLARATION = re.compile(r"\A\ufeff*(\s*)(<\?xml\s[^>]*>)?")
_PLACE = re.compile(r",? line \d+, column \d+.*", re.DOTALL)
_ENTITY_HINT = "Write the characters themselves, or numbers such as &#228;, and delete the <!ENTITY> lines."
_XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"


def parse_xml(content: bytes, reading: Reading | None = None) -> Element:
    """The root, with the whole tree under it."""
    *_, (_, root) = _events(content, reading, "end", [root_name(content, reading)])
    _refuse_references(root)
    return root


def root_name(content: bytes, reading: Reading | None = None) -> str:
    """Reads no further than it must."""
    return name_of(_root(content, reading))


def records(content: bytes, reading: Reading, *names: str, is_told: bool = True) -> Iterator[Element]:
    """The outermost elements of these names, in any namespace. Each is emptied when the next is asked for.

    `is_told` says whether the reading hears of the progress.
    """
    _root(content, reading)
    wanted = [f"{{*}}{name}" for name in names]
    for _, element in _events(content, reading, "end", names, is_told=is_told):
        if next(element.iterancestors(*wanted), None) is None:
            _refuse_references(element)
            yield element
            element.clear()


def name_of(element: Element) -> str:
    """Without its namespace."""
    return str(element.tag).rpartition("}")[2]


def line_of(element: Element) -> int:
    return element.sourceline or 0


def text_of(element: Element | None) -> str:
    if element is None:
        return ""
    return one_line("".join(element.itertext()) if len(element) else element.text or "")


def language_tag(element: Element) -> str:
    return (element.get(_XML_LANG) or element.get("lang") or "").strip()


def _root(content: bytes, reading: Reading | None) -> Element:
    """Stops at the root's start tag, before which any entity must have been declared."""
    _, root = next(_events(content, reading, "start", (), chunk_bytes=256))
    declarations = root.getroottree().docinfo.internalDTD
    if declarations is not None and (entity := next(declarations.iterentities(), None)) is not None:
        line = content.count(b"\n", 0, max(0, content.find(b"<!ENTITY"))) + 1
        message = f"The file declares the XML entity {quoted(entity.name or '')}. Entities are refused."
        raise SourceError(message, line=line, hint=_ENTITY_HINT)
    return root


def _refuse_references(element: Element) -> None:
    """A file that names an outside DTD may use entities that it does not declare."""
    for reference in element.iter(etree.Entity):
        message = f"The file uses the XML entity {quoted(reference.text or '')}. Entities are refused."
        raise SourceError(message, line=line_of(reference) or line_of(element), hint=_ENTITY_HINT)


def _events(
    content: bytes,
    reading: Reading | None,
    event: Literal["start", "end"],
    names: Sequence[str],
    *,
    chunk_bytes: int = _CHUNK_BYTES,
    is_told: bool = False,
) -> Iterator[tuple[str, Element]]:
    parser = etree.XMLPullParser(
        [event],
        tag=[f"{{*}}{name}" for name in names] or None,
        encoding="utf-8",
        resolve_entities=False,
        load_dtd=False,
        no_network=True,
        collect_ids=False,
        remove_comments=True,
        remove_pis=True,
    )
    try:
        for number, text in enumerate(_decoded(content, reading, chunk_bytes)):
            if reading and is_told:
                reading.progress(number * chunk_bytes / len(content))
            parser.feed(text.encode())
            # An undeclared entity ends the parsing, but lxml raises nothing for it.
            for fault in parser.feed_error_log.filter_from_fatals():
                raise _malformed(fault.message, fault.line)
            yield from parser.read_events()
        parser.close()
        yield from parser.read_events()
    except etree.XMLSyntaxError as error:
        raise _malformed(error.msg, error.lineno) from None


def _malformed(cause: str, line: int | None) -> SourceError:
    if "depth" in cause:
        return SourceError("The XML is nested more deeply than the limit of 256 elements.", line=line)
    cause = one_line(_PLACE.sub("", cause))[:200].rstrip(".")
    hint = "Mend it at or above that line, or export the file again."
    return SourceError(f"The file is not well-formed XML: {cause}.", line=line or 1, hint=hint)


def _decoded(content: bytes, reading: Reading | None, chunk_bytes: int) -> Iterator[str]:
    """Editors change a file's encoding and leave its declaration, so a byte-order mark counts for more."""
    encoding = encoding_of(content[:SNIFFED_BYTES], (reading and reading.encoding) or _declared_encoding(content))
    try:
        "".encode(encoding)
        decoder = codecs.getincrementaldecoder(encoding)()
    except (LookupError, ValueError):
        raise SourceError(f"There is no text encoding named {quoted(encoding)}.", line=1) from None
    if reading:
        reading.found_encoding = encoding
    lines = 1
    for start in range(0, len(content), chunk_bytes):
        try:
            text = decoder.decode(content[start : start + chunk_bytes], start + chunk_bytes >= len(content))
            text.encode()
        except UnicodeError as error:
            raise SourceError(
                f"The text is not in the {encoding.upper()} encoding.",
                line=lines + content.count(b"\n", start, start + getattr(error, "start", 0)),
                hint="Save the file as UTF-8, or name its encoding (such as windows-1252 or windows-1255).",
            ) from None
        lines += text.count("\n")
        # XML allows no blank line above its declaration.
        yield text if start else _DECLARATION.sub(r"\2\1", text)


def _declared_encoding(content: bytes) -> str | None:
    """A declaration that can be read as ASCII is wrong to say UTF-16."""
    declared = _DECLARED_ENCODING.match(content[:SNIFFED_BYTES])
    name = declared[1].decode().lower() if declared else None
    return None if name and name.startswith(("utf-16", "utf-32", "ucs", "unicode")) else name
