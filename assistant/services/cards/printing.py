"""Procedure cards and booklets. Nothing here touches the journal, so any thread may call it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from msgspec.structs import replace

from assistant.base.clock import Clock
from assistant.base.messages import InputError
from assistant.base.schema import Language, Network, Role
from assistant.packs.ledger import Pack
from assistant.printing import cards as full
from assistant.printing import cards_booklet as full_booklet
from assistant.printing.compact import booklet as compact
from assistant.rules.procedure import Procedure
from assistant.services.cards.codes import CodeStatus, changed_cards, status_of
from assistant.services.cards.sets import CardSet
from assistant.services.cards.symptoms import symptoms_of
from assistant.services.cards.words import CardWords
from assistant.services.content import Content
from assistant.services.forms import Forms
from assistant.services.library.imported_documents import Library
from assistant.services.packs.as_installed import earlier_rulebook
from assistant.services.packs.installed import Packs
from assistant.services.review.reviews import Reviews
from assistant.services.rules_in_effect import RulesInEffect
from assistant.store.runs import Run

Layout = Literal["compact", "full"]


@dataclass(frozen=True)
class Format:
    paper: str = "A4"
    # None is the language of the interface.
    language: Language | None = None
    layout: Layout = "compact"
    # A5 pages, two by two on A4 sheets that are folded together.
    folded: bool = False


class Cards:
    def __init__(
        self,
        rules: RulesInEffect,
        packs: Packs,
        forms: Forms,
        library: Library,
        now: Clock,
    ) -> None:
        self._rules = rules
        self._packs = packs
        self._forms = forms
        self._library = library
        self._now = now

    def pdf(self, procedure_ids: Iterable[str], form: Format, role: Role | None = None) -> bytes:
        setting = self.setting(form, role)
        procedures = [setting.rulebook.procedure(each) for each in dict.fromkeys(procedure_ids)]
        return _loose(procedures, setting, form)

    def of_run(self, run: Run, form: Format) -> bytes:
        """The run's card on its own edition, with the required cards that have changed since."""
        setting, now = self.setting(form), self._rules.source_rulebook.procedures
        kept = run.translations.get(setting.t.language) or setting.t.localized(run.procedure)
        sources = (replace(run.procedure, includes={}), *run.procedure.includes.values())
        setting.outdated = [each.id for each in sources if each != now.get(each.id)]
        wordings = {kept.id: replace(kept, includes={}), **kept.includes}
        earlier = {each: wordings[each] for each in setting.outdated}
        book = setting.rulebook = replace(
            setting.rulebook, procedures={**setting.rulebook.procedures, **earlier}
        )
        return _loose(
            [book.procedure(p) for p in dict.fromkeys((kept.id, *earlier))], setting, form
        )

    def booklet(self, chosen: CardSet, form: Format) -> bytes:
        setting = self.setting(form, chosen.role)
        book, network = setting.rulebook, chosen.network
        procedures = _some(chosen.procedures(book))
        if form.layout == "full":
            return full_booklet.booklet_pdf(network, procedures, setting)
        title = chosen.title(book, setting.t)
        if chosen.name == "pocket":
            pocket = compact.Booklet(title, network, procedures)
            return compact.pocket_pdf(pocket, setting, folded=form.folded)
        ids, everything = [each.id for each in procedures], chosen.has_reference
        booklet = compact.Booklet(
            title,
            network,
            chosen.chosen(book),
            chosen.required(book),
            symptoms_of(ids, self._rules.content, setting.t.language),
            [each for each in book.summaries.values() if everything and each.network == network],
            [each for each in book.tables.values() if everything and each.network == network],
        )
        return compact.booklet_pdf(booklet, setting, folded=form.folded)

    def changed(
        self, old: Pack | None, new: Pack | None, network: Network, language: Language
    ) -> list[Procedure]:
        """The cards to print again after an update. None stands for the program's own rules."""
        content_of = self._packs.content_of
        books = earlier_rulebook(content_of(old), language), content_of(new).rulebook(language)
        return [each for each in changed_cards(*books) if each.network == network]

    def changed_pdf(
        self, pack: Pack | None, ids: Iterable[str], form: Format, role: Role | None = None
    ) -> bytes:
        """Cards as that update has them, even before it takes effect."""
        setting = self.setting(form, role, self._packs.content_of(pack))
        return _loose([setting.rulebook.procedure(each) for each in ids], setting, form)

    def status(self, code: str) -> CodeStatus:
        return status_of(code, self._rules.content)

    def setting(
        self, form: Format, role: Role | None = None, content: Content | None = None
    ) -> CardWords:
        if form.folded and form.layout == "full":
            raise InputError("Only the compact layout can be folded.")
        content, language = content or self._rules.content, form.language or self._rules.language
        return CardWords(
            content.rulebook(language),
            content.translator(language),
            "A5" if form.folded else form.paper,
            self._now().date(),
            role,
            content.translator("fr"),
            self._forms.all(language),
            self._library.changed_clauses(),
            Reviews(content, self._library, self._now),
        )


def _loose(procedures: Sequence[Procedure], setting: CardWords, form: Format) -> bytes:
    if form.layout == "full":
        return full.cards_pdf(_some(procedures), setting)
    return compact.loose_pdf(_some(procedures), setting, folded=form.folded)


def _some(procedures: Sequence[Procedure]) -> Sequence[Procedure]:
    if not procedures:
        raise InputError("There is no procedure to print.")
    return procedures
