"""Values as they are said on the radio (`pct-3:8.3.1`, `ope-c:C1`)."""

import re

_ALPHABET = (
    "Alpha Bravo Charlie Delta Echo Foxtrot Golf Hotel India Juliet Kilo Lima Mike November "
    "Oscar Papa Quebec Romeo Sierra Tango Uniform Victor Whisky X-ray Yankee Zulu"
)
_SPELLED = {word[0]: word for word in _ALPHABET.split()}
# Letters and digits, with the marks inside such as those of 12.4, LS-001 and l’aiguille.
_TOKEN = re.compile(r"[^\W_]+(?:[-.,:/+'’][^\W_]+)*")
_PART = re.compile(r"\d+|[^\W\d_]+|.")
_LONGEST_ABBREVIATION = 3


def spoken(text: str, *, code: bool = False) -> str:
    """Digits one by one; lone capitals and letters beside digits spelled.

    In a `code`, such as a signal's name, abbreviations are spelled too.
    """
    return _TOKEN.sub(lambda match: _token(match[0], code), text)


def _token(token: str, code: bool) -> str:
    has_digits = any(each.isdigit() for each in token)
    is_lone = len(token) == 1 and token.isascii()
    if not (has_digits or (is_lone and token.isupper()) or (code and (is_lone or token.isupper()))):
        return token
    # A dash is heard only between two numbers.
    token = re.sub(r"(?<=\d)-(?=\d)", "–", token)
    return " ".join(_part(part) for part in _PART.findall(token) if part != "-")


def _part(part: str) -> str:
    if part.isdigit():
        return "-".join(part)
    if _is_abbreviation(part) and part != "km":
        return " ".join(_SPELLED.get(letter.upper(), letter) for letter in part)
    return part


def _is_abbreviation(letters: str) -> bool:
    return letters.isupper() or len(letters) <= _LONGEST_ABBREVIATION
