"""The prose of an e-mail, or of each in a mailbox: the body and what it quotes, without headers or signatures."""

import codecs
import email
import email.policy
import quopri
import re
from collections.abc import Iterator
from email.message import EmailMessage
from functools import cache
from itertools import pairwise

from zellig.documents.content import Content
from zellig.documents.fields import Field
from zellig.text import english
from zellig.text.original import Original
from zellig.text.prose import Document

_MAILBOX_ENTRY = re.compile(r"(?m)^From \S+ .*\d{4}.*\n(?=[\w-]+:)")
_QUOTED_PRINTABLE = re.compile(r"(?:=[0-9A-Fa-f]{2}|=[ \t]*\r?\n)+")


def read(content: Content) -> Iterator[Document]:
    text = content.text(declares_encoding=True)
    original, text = Original(content.file, text), re.sub(r"\r(?!\n)", "\n", text)
    starts = [found.start() for found in _MAILBOX_ENTRY.finditer(text)] if text.startswith("From ") else []
    for start, end in pairwise([*(starts or [0]), len(text)]):
        message = email.message_from_string(text[start:end], policy=email.policy.default)
        assert isinstance(message, EmailMessage)
        place = f"line {original.source(start, None).line}" if starts else ""
        if message.get_content_subtype() in ("encrypted", "pkcs7-mime", "x-pkcs7-mime"):
            content.options.on_error(content.error("this message is encrypted", place))
            continue
        if names := [name for part in message.walk() if (name := part.get_filename())]:
            content.notify(f"attachments are not read: {', '.join(names)}", place)
        for part in _bodies(message):
            written = str(part.get_payload())
            head = re.compile(r"\n\r?\n").search(text, start, end)
            start = max(start, text.find(written, head.start() if head else start, end))
            yield _document(part, Field.at(start, written), original, content)


def _bodies(part: EmailMessage) -> Iterator[EmailMessage]:
    """Of alternatives, only one: the plain text if there is any."""
    parts = [each for each in part.get_payload() if isinstance(each, EmailMessage)] if part.is_multipart() else []
    if part.get_content_subtype() == "alternative":
        found = [bodies for each in parts if (bodies := [b for b in _bodies(each) if str(b.get_payload()).strip()])]
        yield from found[0] if found else ()
    elif part.is_multipart():
        yield from (body for each in parts for body in _bodies(each))
    elif part.get_content_type() in ("text/plain", "text/html") and not part.is_attachment():
        yield part


def _document(part: EmailMessage, body: Field, original: Original, content: Content) -> Document:
    charset, encoding = _charset(part), str(part.get("Content-Transfer-Encoding", "")).strip().lower()
    if encoding == "quoted-printable" and body.text:
        body = Field.unescaped(
            body.starts[0],
            body.text,
            _QUOTED_PRINTABLE,
            lambda code: _decoded(quopri.decodestring(code.encode()), charset),
        )
    elif encoding == "base64":  # no word of it is in the file
        data = part.get_payload(decode=True)
        body = Field.at(0, _decoded(data if isinstance(data, bytes) else b"", charset))
        original = Original(content.file, body.text)
    is_html = part.get_content_subtype() == "html"
    if not is_html:
        body = body._replace(text=_apparatus().sub(lambda found: re.sub(r"[^\r\n]", " ", found[0]), body.text))
    return Document(original, body.passages(content, is_html=is_html))


def _charset(part: EmailMessage) -> str:
    try:
        name = codecs.lookup(part.get_content_charset("utf-8")).name
    except LookupError:
        return "utf-8"
    return {"ascii": "utf-8", "iso8859-1": "cp1252"}.get(name, name)


def _decoded(data: bytes, charset: str) -> str:
    try:
        return data.decode(charset)
    except UnicodeError:
        return data.decode("cp1252", "replace")


@cache
def _apparatus() -> re.Pattern[str]:
    """Signatures, the lines that say who is quoted, and the headers of forwarded messages."""
    verbs, headers = ("|".join(sorted(english.words(kind))) for kind in ("attributing", "mail_headers"))
    return re.compile(
        rf"""(?m) ^(?P<depth>[> ]{{0,40}}?) --\ ? \r?$ (?: \n (?P=depth) (?![ ]*>) [^\n]* \S [^\n]* )*+
           | ^[> ]{{0,40}}+ (?: (?=[^\n]*[\d@]) [^\n]{{1,200}} [^.?!\s] \r?\n [> ]{{0,40}}+ (?=[^\n]*@|(?:{verbs}):) )??
             [^\n]{{0,200}}? \b(?:{verbs}): [ \t]* \r?$ (?=\s*>)
           | ^[> ]{{0,40}}+ -{{3,}} [ ]? [\w ]{{5,40}} [ ]? -{{3,}} [ ]* \r?$
           | (?: ^[> ]{{0,40}}+ \*? (?i:{headers}): [^\n]* \n ){{2,}}""",
        re.VERBOSE,
    )
