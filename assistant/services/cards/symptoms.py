"""The words of a booklet's index. Keywords are French, so the vocabulary gives them in others."""

from collections import Counter
from collections.abc import Collection

from assistant.base.schema import Language
from assistant.search.vocabulary import FILE_NAME, read_vocabulary
from assistant.search.words import fold, stem, written_words
from assistant.services.content import Content

# A word that leads to more cards than this does not help to find one.
_MOST_CARDS = 3
_MOST_WORDS = 4


def symptoms_of(ids: Collection[str], content: Content, language: Language) -> dict[str, list[str]]:
    procedures = content.rulebook("fr").procedures
    found = {each: list(procedures[each].keywords) for each in ids}
    if language != "fr":
        terms = _terms(content, language)
        for each, keywords in found.items():
            title = _stems(procedures[each].title)
            parts = [title[n : n + size] for size in (3, 2, 1) for n in range(len(title))]
            # One word of a French title may mean something else alone.
            shown = fold(content.rulebook(language).procedures[each].title)
            found[each] = [terms[key] for key in map(_stems, keywords) if key in terms]
            found[each] += [
                terms[key] for key in parts if fold(terms.get(key, "?")) in shown and key in terms
            ]
    spread = Counter(word for words in found.values() for word in set(words))
    return {
        each: [
            w[0].upper() + w[1:] for w in dict.fromkeys(words) if w and spread[w] <= _MOST_CARDS
        ][:_MOST_WORDS]
        for each, words in found.items()
    }


def _terms(content: Content, language: Language) -> dict[tuple[str, ...], str]:
    notions = read_vocabulary(content.resources.content / FILE_NAME).notions.values()
    return {
        _stems(phrase): getattr(notion, language)[0]
        for notion in notions
        # Only nouns make headwords, and German shows which notions are nouns.
        if getattr(notion, language) and notion.de and notion.de[0].split()[-1][0].isupper()
        if not notion.minor
        for phrase in notion.fr
    }


def _stems(text: str) -> tuple[str, ...]:
    words = (fold(match[0]) for match in written_words(text))
    return tuple(stem(word) for word in words if word not in ("de", "du", "des", "la", "le", "en"))
