"""Updating and checking the catalogues of a folder of resources."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

import assistant
from assistant.base.messages import ContentError, Message, Problem
from assistant.base.resources import Resources
from assistant.base.schema import LANGUAGES, Language
from assistant.base.yaml_files import load_yaml
from assistant.language.catalogues import catalogue_path, current_translations, read_catalogue
from assistant.language.extraction import SourceText, content_texts, interface_texts
from assistant.language.fidelity import differences
from assistant.language.guides import button_differences, guide_texts
from assistant.language.terminology import Terminology
from assistant.language.translator import SOURCE_LANGUAGE, Domain
from assistant.orders.definition import Form
from assistant.rules.rulebook import Rulebook


@dataclass(frozen=True)
class Catalogue:
    path: Path
    language: Language
    domain: Domain
    texts: list[SourceText]

    def update(self) -> int:
        """Gives the number of texts that are left to translate."""
        from assistant.language.updating import update_catalogue

        updated = update_catalogue(self.path, self.language, self.texts)
        return len(self.texts) - len(current_translations(updated))

    def problems(self) -> list[Problem]:
        try:
            return list(self._problems(self._terminology()))
        except ContentError as error:
            return list(error.problems)

    def _terminology(self) -> Terminology:
        path = self.path.with_name("terms.yaml")
        return load_yaml(path, Terminology).value if path.exists() else Terminology()

    def _problems(self, terminology: Terminology) -> Iterator[Problem]:
        catalogue = read_catalogue(self.path)
        current = current_translations(catalogue)
        for each in self.texts:
            entry = catalogue.get(each.text)
            line = (entry.lineno if entry else None) or 1
            for message in self._faults(each, current.get(each.text), terminology):
                yield Problem(self.path, line, message)

    def _faults(
        self, source: SourceText, forms: tuple[str, ...] | None, terminology: Terminology
    ) -> Iterator[Message]:
        if not forms:
            yield Message(
                "“{text}” ({origin}) has no current translation.",
                text=source.text,
                origin=source.origin,
            )
            return
        for text, translation in {
            (source.text, forms[0]),
            (source.plural or source.text, forms[-1]),
        }:
            yield from differences(text, translation)
            yield from terminology.forbidden(translation)
            if self.domain == "content":
                yield from terminology.departures(text, translation)
            elif self.domain == "guides":
                yield from button_differences(text, translation)


def catalogues(resources: Resources, book: Rulebook, forms: Mapping[str, Form]) -> list[Catalogue]:
    """Those of the interface and the guides too, where the folder is the program's own."""
    shelves = (book.topics, book.procedures, book.summaries, book.tables, forms, book.documents)
    records: list[tuple[str, object]] = [item for shelf in shelves for item in shelf.items()]
    records += [(f"glossary {each.network} {each.term}", each) for each in book.glossary]
    records += [*book.facts.items(), *book.combinations.items()]
    records += [(f"contact {each.network} {each.name}", each) for each in book.contacts]
    records += [(f"complement {each.clause}", each) for each in book.complements]
    texts: dict[Domain, list[SourceText]] = {"content": content_texts(records)}
    is_own = resources.root.resolve() == Resources.shipped().root.resolve()
    # A bundle has no source files to read them from.
    if is_own and (interface := interface_texts(Path(assistant.__file__).parent)):
        texts["interface"] = interface
        texts["guides"] = guide_texts(resources.docs)
    return [
        Catalogue(catalogue_path(resources.i18n, language, domain), language, domain, own)
        for domain, own in texts.items()
        for language in LANGUAGES
        if language != SOURCE_LANGUAGE[domain]
    ]
