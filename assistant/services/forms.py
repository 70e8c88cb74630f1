"""The form definitions, ours and the operator's, and forms on paper."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import msgspec
from msgspec.structs import replace

from assistant.base.cache import cached, stamp_of
from assistant.base.messages import InputError, Problem, shortened
from assistant.base.resources import Resources
from assistant.base.schema import Language, Network
from assistant.orders.definition import Form, Keeping, Paper
from assistant.orders.filling import Values, by_id, validated
from assistant.services.form_text import form_footer, unconfirmed_note
from assistant.services.rules_in_effect import RulesInEffect


class _Compiled(msgspec.Struct):
    forms: dict[str, Form]
    faulty_files: list[str]


class Forms:
    def __init__(self, home: Path, cache: Path, rules: RulesInEffect) -> None:
        self._cache = cache
        self._rules = rules
        self.own_folder = home / "forms"
        self._compiled = rules.derived(self._load)
        self._localized = rules.derived(dict[Language, dict[str, Form]])
        self._keeping = rules.derived(self._load_keeping)

    @property
    def stamp(self) -> str:
        """Changes when a definition does, the operator's included."""
        return stamp_of(self._shipped_folder, *self._own_folders)

    @property
    def faulty_files(self) -> list[str]:
        """The files left out for their faults. A shipped form that one was to replace stays."""
        return self._compiled().faulty_files

    def all(self, language: Language | None = None) -> dict[str, Form]:
        """The forms by id, orders first. Without a language, in that of the interface."""
        language = language or self._rules.language
        localized = self._localized()
        if language not in localized:
            forms = self._compiled().forms.values()
            localized[language] = {form.id: self.shown(form, language) for form in forms}
        return localized[language]

    def get(self, form_id: str, language: Language | None = None) -> Form:
        if form_id not in self._compiled().forms:
            raise InputError(
                "There is no form “{id}”. The forms are: {ids}",
                id=shortened(form_id),
                ids=", ".join(self._compiled().forms),
            )
        return self.shown(self._compiled().forms[form_id], language)

    def for_order(self, form_id: str, demands: Sequence[str]) -> Form:
        """In French, with these supplements. An operator's form that lacks one takes ours."""
        form = self.get(form_id, "fr")
        if form.own and demands and (shipped := self.source().get(form_id)):
            # A bare check names fields of our form, which theirs may lack.
            ours = {name: each for name, each in shipped.supplements.items() if each.fields}
            form = replace(form, supplements=ours | form.supplements)
        return form.with_supplements(demands)

    def revocation(self, network: Network) -> Form:
        """The form that revokes an order, in French. An order in force can always be revoked.

        Where a pack or the operator's forms have none, the program's own is used.
        """

        def candidates() -> Iterator[Form]:
            from assistant.orders.loader import FormFolder

            yield from self.all("fr").values()
            yield from FormFolder(Resources.shipped().forms).forms.values()

        return next(form for form in candidates() if form.network == network and form.is_revocation)

    def shown(self, form: Form, language: Language | None = None) -> Form:
        translator = self._rules.content.translator(language or self._rules.language)
        return translator.localized(form, mark=not form.own)

    def source(self) -> dict[str, Form]:
        """The shipped definitions, in French."""
        return self._compile().forms

    def problems(self) -> list[Problem]:
        """The faults of the shipped definitions and of the operator's."""
        from assistant.orders.loader import form_problems

        documents = self._rules.source_rulebook.documents
        return form_problems(self._shipped_folder, *self._own_folders, documents=documents)

    @property
    def keeping(self) -> Keeping:
        return self._keeping()

    def validate(self, form_id: str, values: Mapping[str, str], *, complete: bool = True) -> Values:
        """Keys are field ids or printed numbers. Raises FormError, which names every fault."""
        form = self.get(form_id)
        return validated(form, by_id(form, values), complete=complete)

    def pdf(
        self,
        form_id: str,
        values: Mapping[str, str] | None = None,
        *,
        language: Language | None = None,
        paper: Paper | None = None,
        complete: bool = True,
    ) -> bytes:
        """Blank without values. With `complete` false, the rest is left to fill in by hand."""
        from assistant.printing.form import form_pdf

        language = language or self._rules.language
        form, t = self.get(form_id, language), self._rules.content.translator(language)
        filled = self.validate(form_id, values, complete=complete) if values else {}
        status = [unconfirmed_note(t)] if filled and form.read_back else []
        return form_pdf(
            form, filled, t, status, form_footer(form, self._rules.source_rulebook, t), paper
        )

    @property
    def _shipped_folder(self) -> Path:
        return self._rules.content.resources.forms

    @property
    def _own_folders(self) -> list[Path]:
        """The layer's forms, and over them those of this device."""
        return [*filter(None, [self._rules.content.own_forms]), self.own_folder]

    def _load_keeping(self) -> Keeping:
        from assistant.orders.loader import load_keeping

        return load_keeping(self._shipped_folder)

    def _load(self) -> _Compiled:
        path = self._cache / "forms"
        return cached(path, self.stamp, _Compiled, lambda: self._compile(*self._own_folders))

    def _compile(self, *own: Path) -> _Compiled:
        from assistant.orders.loader import FormFolder

        folder = FormFolder(self._shipped_folder, *own)
        # European Instructions come before the national orders, and orders before other forms.
        forms = sorted(
            folder.forms.values(),
            key=lambda form: (form.network, not form.code, not form.digit, form.id),
        )
        faulty = sorted({problem.file.name for problem in folder.problems})
        return _Compiled({form.id: form for form in forms}, faulty)
