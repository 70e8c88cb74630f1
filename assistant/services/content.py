"""The content and the catalogues, compiled once and then read from the cache."""

from contextlib import suppress
from functools import cached_property, partial
from pathlib import Path

import msgspec
from msgspec.structs import replace

from assistant.base.cache import cached, stamp_of
from assistant.base.messages import InputError
from assistant.base.resources import Resources
from assistant.base.schema import Language
from assistant.language.catalogues import catalogue_path, current_translations, read_catalogue
from assistant.language.translator import SOURCE_LANGUAGE, Domain, Translations, Translator
from assistant.rules.rulebook import Rulebook


class _Compiled(msgspec.Struct):
    rulebook: Rulebook
    faulty_files: list[str]


class Content:
    def __init__(self, resources: Resources, cache: Path) -> None:
        self.resources = resources
        self._cache = cache
        self._translators: dict[Language, Translator] = {}
        self._loaded: dict[Language, _Compiled] = {}

    @cached_property
    def stamp(self) -> str:
        """Changes when the content or a catalogue does."""
        return stamp_of(self.resources.content, self.resources.i18n)

    def faulty_files(self, language: Language) -> list[str]:
        """The files with faults. They are left out, so that the other procedures stay usable."""
        return self._compiled(language).faulty_files

    def translator(self, language: Language) -> Translator:
        if language not in self._translators:
            self._translators[language] = Translator(
                language, lambda domain: self._translations(language, domain)
            )
        return self._translators[language]

    def rulebook(self, language: Language) -> Rulebook:
        return self._compiled(language).rulebook

    def _compiled(self, language: Language) -> _Compiled:
        """Each language stands alone in the cache, so that a start reads only one."""
        if language not in self._loaded:
            is_source = language == SOURCE_LANGUAGE["content"]
            build = self._compile if is_source else partial(self._translate, language)
            path = self._cache / f"rulebook-{language}"
            self._loaded[language] = cached(path, self.stamp, _Compiled, build)
        return self._loaded[language]

    def _translate(self, language: Language) -> _Compiled:
        return self.translator(language).localized(self._compiled(SOURCE_LANGUAGE["content"]))

    def _compile(self) -> _Compiled:
        from assistant.rules.loader import ContentFolder
        from assistant.rules.tree_check import tree_problems

        folder = ContentFolder(self.resources.content)
        problems, sound = folder.problems, {}
        for procedure in folder.rulebook.procedures.values():
            faults = list(tree_problems(procedure, folder.places[procedure.id]))
            problems += faults
            if not faults:
                sound[procedure.id] = procedure
        faulty = sorted({problem.file.name for problem in problems})
        return _Compiled(replace(folder.rulebook, procedures=sound), faulty)

    def _translations(self, language: Language, domain: Domain) -> Translations:
        if language == SOURCE_LANGUAGE[domain]:
            return {}
        # The interface belongs to the program, whichever content is installed.
        resources = Resources.shipped() if domain == "interface" else self.resources
        path = catalogue_path(resources.i18n, language, domain)
        # With a damaged catalogue the source text shows, and `railrules check` says why.
        with suppress(InputError):
            return cached(
                self._cache / f"{domain}-{language}",
                stamp_of(path),
                Translations,
                lambda: current_translations(read_catalogue(path)),
            )
        return {}
