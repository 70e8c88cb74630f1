"""The content and the catalogues, compiled once and then read from the cache."""

from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING

import msgspec
from msgspec.structs import replace

from assistant.base.cache import cached, stamp_of
from assistant.base.messages import InputError, Problem
from assistant.base.resources import Resources
from assistant.base.schema import LANGUAGES, NETWORKS, Language, Network
from assistant.language.catalogues import catalogue_path, current_translations, read_catalogue
from assistant.language.prose import prose_of
from assistant.language.translator import SOURCE_LANGUAGE, Domain, Translations, Translator
from assistant.rules.layer.files import APPROVALS, FORMS
from assistant.rules.rulebook import Rulebook
from assistant.services.packed_rulebook import Heading, PackedRulebook

if TYPE_CHECKING:
    from assistant.rules.layer.folder import LayerFolder
    from assistant.rules.loader import ContentFolder


class _Compiled(msgspec.Struct):
    packed: PackedRulebook
    faulty_files: list[str]


class Content:
    """`root` is the folder of YAML files, where that is not the one of `resources`."""

    own_forms: Path | None = None

    def __init__(self, resources: Resources, cache: Path, root: Path | None = None) -> None:
        self.resources = resources
        self.root = root or resources.content
        self.cache = cache
        self._translators: dict[Language, Translator] = {}
        self._loaded: dict[Language, _Compiled] = {}
        self._rulebooks: dict[Language, Rulebook] = {}

    @cached_property
    def stamp(self) -> str:
        """Changes when the content or a catalogue does."""
        return stamp_of(*rule_files(self.root), self.resources.i18n)

    @cached_property
    def folder(self) -> "ContentFolder":
        """The files as they are read, with the line of each value. Reading them is slow."""
        from assistant.rules.loader import ContentFolder

        return ContentFolder(self.root)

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
        if language not in self._rulebooks:
            self._rulebooks[language] = self._compiled(language).packed.opened()
        return self._rulebooks[language]

    def headings(self, language: Language, network: Network) -> list[Heading]:
        return [
            each for each in self._compiled(language).packed.headings if each.network == network
        ]

    def _compiled(self, language: Language) -> _Compiled:
        """Each language stands alone in the cache, so that a start reads only one."""
        if language not in self._loaded:
            is_source = language == SOURCE_LANGUAGE["content"]
            build = self._compile if is_source else partial(self._translate, language)
            path = self.cache / f"rulebook-{language}"
            self._loaded[language] = cached(path, self.stamp, _Compiled, build)
        return self._loaded[language]

    def _translate(self, language: Language) -> _Compiled:
        source = SOURCE_LANGUAGE["content"]
        t = self.translator(language)
        part_names = {"complement": t("suppl."), "annexe": t("annex")}
        book = replace(t.localized(self.rulebook(source)), part_names=part_names)
        return _Compiled(PackedRulebook.of(book), self.faulty_files(source))

    def load_problems(self) -> list[Problem]:
        """The faults for which a file is left out."""
        return [*self.folder.problems, *(each for _, each in self._tree_problems())]

    def _tree_problems(self) -> Iterator[tuple[str, Problem]]:
        from assistant.rules.tree_check import tree_problems

        for key, procedure in self.folder.rulebook.procedures.items():
            yield from ((key, each) for each in tree_problems(procedure, self.folder.places[key]))

    def _compile(self) -> _Compiled:
        book, unsound = self.folder.rulebook, dict(self._tree_problems())
        sound = {key: each for key, each in book.procedures.items() if key not in unsound}
        faulty = sorted({each.file.name for each in (*self.folder.problems, *unsound.values())})
        return _Compiled(PackedRulebook.of(replace(book, procedures=sound)), faulty)

    def _translations(self, language: Language, domain: Domain) -> Translations:
        if language == SOURCE_LANGUAGE[domain]:
            return {}
        # The interface and its guides belong to the program, whichever content is installed.
        resources = self.resources if domain == "content" else Resources.shipped()
        path = catalogue_path(resources.i18n, language, domain)
        # With a damaged catalogue the source text shows, and `railrules check` says why.
        with suppress(InputError):
            return cached(
                self.cache / f"{domain}-{language}",
                stamp_of(path),
                Translations,
                lambda: current_translations(read_catalogue(path)),
            )
        return {}


class LayeredContent(Content):
    """An operator's layer over `base`, whose catalogues it shares."""

    def __init__(self, base: Content, root: Path, cache: Path) -> None:
        super().__init__(base.resources, cache, root)
        self.base = base
        self.own_forms = root / FORMS

    @cached_property
    def stamp(self) -> str:
        return self.base.stamp + stamp_of(*rule_files(self.root))

    @cached_property
    def folder(self) -> "LayerFolder":
        from assistant.rules.layer.folder import LayerFolder

        translations = [self.base.translator(each).content for each in LANGUAGES]
        return LayerFolder(self.root, self.base.folder, translations)

    def _translations(self, language: Language, domain: Domain) -> Translations:
        ours = self.base._translations(language, domain)
        if domain != "content" or not ours:
            return ours
        # The layer's titles of documents, topics and facts are not French awaiting translation.
        own = cached(self.cache / "own", self.stamp, list[str], lambda: prose_of(self.folder.own))
        return {text: (text,) for text in own} | ours


def rule_files(root: Path) -> list[Path]:
    """What the rulebook is made from. An approval, a scenario or a commit does not change it."""
    found = [*root.glob("[!.]*"), *(path for each in NETWORKS for path in (root / each).glob("*"))]
    apart = (*NETWORKS, APPROVALS, "scenarios", "phrasings")
    return sorted(each for each in found if each.name not in apart)
