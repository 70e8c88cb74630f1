"""The cited clauses as this device knows them: their digests, and their imported wording."""

from collections.abc import Mapping
from contextlib import suppress
from functools import cache

from assistant.base.messages import ContentError
from assistant.base.schema import Language, document_of
from assistant.documents.fingerprints import DocumentFingerprints
from assistant.documents.model import Section
from assistant.rules.digests import digest
from assistant.services.content import Content, LayeredContent
from assistant.services.library import fingerprints
from assistant.services.library.imported_documents import Library
from assistant.services.review.decisions import ClauseMark
from assistant.store.library import Edition


class Clauses:
    """The library at one moment. Make a new one to see a later import."""

    def __init__(self, content: Content, library: Library) -> None:
        self._shelf = library.documents()
        self._library, self._recorded = library, _recorded(content)
        self._numbered = cache(self._read_numbered)
        self._sections = cache(self._read_sections)
        self._editions = {e.id: e for each in self._shelf.values() for e in each.editions}

    def mark(self, ref: str) -> ClauseMark:
        document, recorded = self._shelf.get(document_of(ref)), self._recorded.get(document_of(ref))
        is_recorded = recorded and ref.partition(":")[2] in recorded.clauses
        return ClauseMark(
            self._digest_in(document.current, ref) if document else "",
            self._digest(ref, recorded.language, recorded.clauses)
            if recorded and is_recorded
            else "",
        )

    def has_changed(self, ref: str, then: ClauseMark) -> bool:
        """The imported copy is the measure. Without one, it is the content's own record."""
        now, read = self.mark(ref), self._measure(ref, then)
        if now.imported and _language(now.imported) == _language(read):
            return now.imported != read
        is_comparable = now.written_from and then.written_from
        return bool(is_comparable) and now.written_from not in (then.written_from, then.imported)

    def wording(self, ref: str) -> str | None:
        """With sub-clauses. None if the document is not imported, empty if it lacks the clause."""
        document = self._shelf.get(document_of(ref))
        is_usable = document and self._numbered(document.current.id)
        return self._wording_in(document.current, ref) if document and is_usable else None

    def earlier_wording(self, ref: str, then: ClauseMark) -> str | None:
        """From the edition that was reviewed, if the library still has it."""
        document, read = self._shelf.get(document_of(ref)), self._measure(ref, then)
        same = (
            e for e in (document.editions if document else ()) if self._digest_in(e, ref) == read
        )
        return next((self._wording_in(each, ref) for each in same), None)

    def sections(self, document_id: str) -> list[Section]:
        document = self._shelf.get(document_id)
        return self._sections(document.current.id) if document else []

    def _measure(self, ref: str, then: ClauseMark) -> str:
        """Where nothing was recorded, the first edition imported since stands in."""
        document = self._shelf.get(document_of(ref))
        if then.imported or then.written_from or not document:
            return then.imported or then.written_from
        return self._digest_in(document.editions[0], ref)

    def _behind(self, ref: str, numbers: Mapping[str, str]) -> list[str]:
        recorded = self._recorded.get(document_of(ref)) or DocumentFingerprints("fr", {})
        return recorded.behind(ref.partition(":")[2], numbers)

    def _digest(self, ref: str, language: Language | str, numbers: Mapping[str, str]) -> str:
        return f"{language}-{digest({each: numbers[each] for each in self._behind(ref, numbers)})}"

    def _digest_in(self, edition: Edition, ref: str) -> str:
        numbers = self._numbered(edition.id)
        return self._digest(ref, edition.language, numbers) if numbers else ""

    def _wording_in(self, edition: Edition, ref: str) -> str:
        wanted = set(self._behind(ref, self._numbered(edition.id)))
        found = (each for each in self._sections(edition.id) if each.number in wanted)
        return "\n".join(f"{each.number} {each.wording}" for each in found).replace("■", "•")

    def _read_numbered(self, edition: int) -> dict[str, str]:
        return self._library.digests(self._editions[edition])

    def _read_sections(self, edition: int) -> list[Section]:
        return self._library.sections(self._editions[edition])


def _recorded(content: Content) -> fingerprints.Recorded:
    ours = content.base if isinstance(content, LayeredContent) else content
    with suppress(ContentError):
        return fingerprints.cached_fingerprints(ours.root / fingerprints.FILE_NAME, ours.cache)
    return {}


def _language(mark: str) -> str:
    return mark.partition("-")[0]
