"""The few words of a hit that show why it was found."""

from dataclasses import dataclass
from functools import lru_cache

from assistant.base.schema import Language
from assistant.search.analysis import Analyzer

_LENGTH = 280
_ALWAYS_SHOWN = 160
_LEAD_IN = 30
Span = tuple[int, int]


@dataclass(frozen=True)
class Marked:
    """Plain text, and the start and end of each stretch to highlight."""

    text: str
    marks: tuple[Span, ...] = ()


class Highlighter:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        # The next keystroke mostly shows the same texts.
        self._spans = lru_cache(maxsize=512)(self._find_spans)

    def marked(self, text: str, language: Language, terms: set[str]) -> Marked:
        marks: list[Span] = []
        for start, end in sorted(
            span for term, span in self._spans(text, language) if term in terms
        ):
            if marks and start <= marks[-1][1] + 1:
                marks[-1] = (marks[-1][0], max(end, marks[-1][1]))
            else:
                marks.append((start, end))
        return Marked(text, tuple(marks))

    def extract(self, text: str, language: Language, terms: set[str]) -> Marked:
        """The stretch with the most highlights, cut between words."""
        text = " ".join(text.split())
        marks = self.marked(text, language, terms).marks

        def shown(start: int) -> int:
            return sum(start <= first and end <= start + _ALWAYS_SHOWN for first, end in marks)

        starts = [0, *(text.rfind(" ", 0, max(first - _LEAD_IN, 0)) + 1 for first, _ in marks)]
        start, end = max(starts, key=shown), len(text)
        if end > start + _LENGTH:
            space = text.rfind(" ", start, start + _LENGTH + 1)
            end = space if space > start else start + _LENGTH
        before, after = "… " if start else "", " …" if end < len(text) else ""
        shift = len(before) - start
        kept = tuple((a + shift, min(b, end) + shift) for a, b in marks if start <= a < end)
        return Marked(before + text[start:end] + after, kept)

    def _find_spans(self, text: str, language: Language) -> list[tuple[str, Span]]:
        words = self._analyzer.words(text)
        mentions = self._analyzer.mentions(
            [w.stem for w in words], [language], [w.spelling for w in words]
        )
        return [
            *((word.stem, (word.start, word.end)) for word in words),
            *(
                (m.term, (words[m.first].start, words[m.end - 1].end))
                for m in mentions
                if not m.loose
            ),
        ]
