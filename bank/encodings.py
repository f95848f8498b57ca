"""Decodes a text file as editors and spreadsheets save it."""

import codecs
import re

WESTERN = "cp1252"
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
]
_CODE_PAGES = (WESTERN, "cp1250", "cp1251", "cp1253", "cp1254", "cp1257", "mac-roman", "cp850", "gbk", "cp932", "cp949")
# Spanish, Portuguese, French, Italian, German, Swedish and Danish.
_ALPHABETS = [set(a) for a in ("áéíóúñü", "áàâãçéêíóôõú", "àâçéèêëîïôùûüœ", "àèéìòù", "äöüßé", "åäöé", "æøåé")]
_WORD = re.compile(r"[A-Za-z\x80-\U0010ffff]+")
_SIGNS = re.compile(r"^[‘“«¿¡]|[’”»…]$|^µ(?=[a-zA-Z]{0,3}$)|(?<![a-z]{3})[²³]|[°º](?=[CFK]?$)|^[£€½¼¾§©Ø]$")
_BETWEEN_WORDS = re.compile(r"[\xa0–—×·±÷]|(?<=\w)’(?=\w)")


class UnknownCodePage(ValueError):
    """The bytes are not Unicode, and do not say which code page they are in."""


def decode(data: bytes, encoding: str | None = None) -> str:
    """The text, with \\n for every line end. See `detect` for how its encoding is chosen."""
    name = detect(data, encoding)
    try:
        text = data.decode(name)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(name, errors="replace").count("\n") + 1
        raise ValueError(
            f"line {line} is not {name}: the file is damaged, mixes encodings or is not a text file"
        ) from None
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def detect(data: bytes, encoding: str | None = None) -> str:
    """Unicode shows itself. Anything else is in `encoding`, or else Western Windows if every word reads well so."""
    if encoding:
        try:
            "a".encode(encoding)
        except (LookupError, ValueError):
            raise ValueError(f"there is no encoding {encoding!r}. Try one of {', '.join(_CODE_PAGES)}") from None
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    if data[:200].count(0) > 2:
        order = "le" if data[1:200:2].count(0) > data[:200:2].count(0) else "be"
        return f"utf-{32 if bytes(3) in data[:8] else 16}-{'le' if data[1:4] == bytes(3) else order}"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return encoding or ("utf-8" if _is_damaged_utf8(data) else _western(data))
    return "utf-8"


def _is_damaged_utf8(data: bytes) -> bool:
    beyond_ascii = re.sub(r"[\x00-\x7f]+", "", data.decode("utf-8", errors="replace"))
    return 2 * beyond_ascii.count("\ufffd") < len(beyond_ascii)


def _western(data: bytes) -> str:
    text = data.decode(WESTERN, errors="replace")
    for word in dict.fromkeys(_WORD.findall(text)):
        if not word.isascii() and not all(map(_is_western, _BETWEEN_WORDS.split(word))):
            start = text.index(word)
            line = len(data[: start + 1].splitlines())
            raise UnknownCodePage(
                f"it is not Unicode, and its code page is in doubt: line {line} has "
                f"{_readings(data[start : start + min(len(word), 24)])}. Save it as UTF-8"
            )
    return WESTERN


def _is_western(word: str) -> bool:
    word = _SIGNS.sub("", word)
    accented = [letter for letter in word.lower() if not letter.isascii()]
    if len(accented) > max(2, len(word) // 2) or re.search(r"[a-z][À-Þ]|^[à-ÿ][A-Z]", word):
        return False
    return any(alphabet.issuperset(accented) for alphabet in _ALPHABETS)


def _readings(word: bytes) -> str:
    readings: dict[str, str] = {}
    for page in _CODE_PAGES:
        reading = word.decode(page, errors="replace")
        if page == WESTERN or reading.isalpha():
            readings.setdefault(reading, page)
    return " or ".join(f"{reading!r} ({page})" for reading, page in readings.items())
