"""The railway's own terms in one language: i18n/<language>/terms.yaml."""

import re
from collections.abc import Iterator

from assistant.base.messages import Message
from assistant.base.schema import Record

_QUOTED = re.compile(r"«\s*(.+?)\s*»")


class Equivalent(Record, frozen=True):
    """Where the French has a word that begins like one of `french`, one of `use` must appear."""

    french: tuple[str, ...]
    use: tuple[str, ...]
    source: str


class OfficialPhrase(Record, frozen=True):
    french: str
    use: str
    source: str


class Terminology(Record, frozen=True):
    terms: tuple[Equivalent, ...] = ()
    phrases: tuple[OfficialPhrase, ...] = ()
    # Words between guillemets that are only quoted, not prescribed, and so are translated.
    plain_words: tuple[str, ...] = ()
    never: tuple[str, ...] = ()

    def departures(self, french: str, translation: str) -> Iterator[Message]:
        source, target = _plain(french), _plain(translation)
        official = {_plain(each.french): each.use for each in self.phrases}
        for phrase in _QUOTED.findall(french):
            wanted = official.get(_plain(phrase), phrase)
            if phrase not in self.plain_words and _plain(wanted) not in target:
                yield Message("The translation must keep « {phrase} ».", phrase=wanted)
        unquoted = _QUOTED.sub("", source)
        for term in self.terms:
            if _has_beginning(unquoted, term.french) and not any(
                _plain(w) in target for w in term.use
            ):
                yield Message(
                    "The railway’s term for “{french}” is “{term}”.",
                    french=term.french[0],
                    term=term.use[0],
                )

    def forbidden(self, translation: str) -> Iterator[Message]:
        for word in self.never:
            if word.lower() in translation.lower():
                yield Message("“{text}” is not used in this language’s railway texts.", text=word)


def _has_beginning(text: str, beginnings: tuple[str, ...]) -> bool:
    words = map(_plain, beginnings)
    return any(word in text and re.search(rf"(?<!\w){re.escape(word)}", text) for word in words)


def _plain(text: str) -> str:
    return " ".join(text.lower().replace("’", "'").split())
