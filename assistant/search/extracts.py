"""The few words of a hit that show why it was found."""

from dataclasses import dataclass

from assistant.base.schema import Language
from assistant.search.analysis import Analyzer

_LENGTH = 170
_LEAD_IN = 40


@dataclass(frozen=True)
class Marked:
    """Plain text, and the start and end of each stretch to highlight."""

    text: str
    marks: tuple[tuple[int, int], ...] = ()


def marked(text: str, language: Language, terms: set[str], analyzer: Analyzer) -> Marked:
    words = analyzer.words(text)
    spans = [(word.start, word.end) for word in words if word.stem in terms]
    spans += [
        (words[mention.first].start, words[mention.end - 1].end)
        for mention in analyzer.mentions([word.stem for word in words], [language])
        if mention.term in terms and not mention.loose
    ]
    marks: list[tuple[int, int]] = []
    for start, end in sorted(spans):
        if marks and start <= marks[-1][1] + 1:
            marks[-1] = (marks[-1][0], max(end, marks[-1][1]))
        else:
            marks.append((start, end))
    return Marked(text, tuple(marks))


def extract(text: str, language: Language, terms: set[str], analyzer: Analyzer) -> Marked:
    """The stretch with the most highlights, cut between words."""
    whole = marked(" ".join(text.split()), language, terms, analyzer)
    text = whole.text

    def shown(start: int) -> int:
        return sum(start <= first and end <= start + _LENGTH for first, end in whole.marks)

    starts = [0, *(text.rfind(" ", 0, max(first - _LEAD_IN, 0)) + 1 for first, _ in whole.marks)]
    start = max(starts, key=shown)
    end = len(text)
    if end > start + _LENGTH:
        space = text.rfind(" ", start, start + _LENGTH + 1)
        end = space if space > start else start + _LENGTH
    before, after = "… " if start else "", " …" if end < len(text) else ""
    shift = len(before) - start
    marks = tuple((a + shift, min(b, end) + shift) for a, b in whole.marks if start <= a < end)
    return Marked(before + text[start:end] + after, marks)
