"""Reading folders of form definitions, and finding their faults."""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from msgspec.structs import replace

from assistant.base.messages import ContentError, Message, Problem
from assistant.base.schema import Id, document_of
from assistant.base.yaml_files import YamlFile, load_yaml
from assistant.orders.definition import Field, Form, Keeping, Section
from assistant.rules.reference import Document

GROUPS_FILE = "shared/groups.yaml"
KEEPING_FILE = "shared/keeping.yaml"


class FormFolder:
    """The shipped definitions, and an operator's over them. A faulty file is left out."""

    def __init__(self, shipped: Path, *own: Path | None) -> None:
        self.problems: list[Problem] = []
        self.forms: dict[str, Form] = {}
        self.files: dict[str, YamlFile[Form]] = {}
        folders = [each for each in own if each]
        self._own_groups = {k: v for each in folders for k, v in self._read_groups(each).items()}
        self._groups = self._read_groups(shipped) | self._own_groups
        self._read_forms(shipped, own=False)
        for each in folders:
            self._read_forms(each, own=True)

    def _read_groups(self, folder: Path) -> dict[str, Section]:
        if not (folder / GROUPS_FILE).exists():
            return {}
        try:
            return load_yaml(folder / GROUPS_FILE, dict[Id, Section]).value
        except ContentError as error:
            self.problems += error.problems
            return {}

    def _read_forms(self, folder: Path, *, own: bool) -> None:
        seen: set[str] = set()
        for path in sorted(folder.glob("[!.~]*")):
            if path.suffix.lower() not in (".yaml", ".yml"):
                continue
            try:
                file = load_yaml(path, Form)
                if file.value.id in seen:
                    twice = Message("“{key}” appears twice.", key=file.value.id)
                    raise ContentError(file.problem(twice, "id"))
                seen.add(file.value.id)
                self.forms[file.value.id] = self._written_out(file, own)
                self.files[file.value.id] = file
            except ContentError as error:
                self.problems += error.problems

    def _written_out(self, file: YamlFile[Form], own: bool) -> Form:
        written = enumerate(file.value.sections)
        sections = tuple(self._section(file, each, "sections", n) for n, each in written)
        supplements = {
            name: self._section(file, each, "supplements", name)
            for name, each in file.value.supplements.items()
        }
        own = own or any(section.use in self._own_groups for section in file.value.sections)
        form = replace(file.value, sections=sections, supplements=supplements, own=own)
        if problems := list(_field_problems(form, file)):
            raise ContentError(*problems)
        return form

    def _section(self, file: YamlFile[Form], section: Section, *at: str | int) -> Section:
        if not section.use:
            return section
        group = self._groups.get(section.use)
        if group is None or group.use:
            message = Message("There is no group of fields “{id}”.", id=section.use)
            raise ContentError(file.problem(message, *at))
        return Section(
            title=section.title or group.title,
            notes=group.notes + section.notes,
            fields=tuple(f if section.numbers else replace(f, number=None) for f in group.fields),
            checks=group.checks + section.checks,
            restrictions=group.restrictions + section.restrictions,
        )


def load_keeping(shipped: Path) -> Keeping:
    return load_yaml(shipped / KEEPING_FILE, Keeping).value


def form_problems(
    shipped: Path, *own: Path | None, documents: Mapping[str, Document] | None = None
) -> list[Problem]:
    """The faults of the definitions. With `documents`, the shipped forms' citations too."""
    folder = FormFolder(shipped, *own)
    found = list(folder.problems)
    revocable = {form.network for form in folder.forms.values() if form.is_revocation}
    for form in folder.forms.values():
        file = folder.files[form.id]
        if form.ends == "revocation" and form.network not in revocable:
            message = Message("This network has no form to revoke an order.")
            found.append(file.problem(message, "ends"))
        for target in form.revokes:
            if target not in folder.forms or folder.forms[target].network != form.network:
                message = Message("There is no form “{id}” on this network.", id=target)
                found.append(file.problem(message, "revokes"))
        if documents is not None and not form.own:
            found += [file.problem(each, "cites") for each in _citation_faults(form, documents)]
    return found


def _citation_faults(form: Form, documents: Mapping[str, Document]) -> Iterator[Message]:
    if not form.cites:
        yield Message("“{id}” cites no clause.", id=form.id)
    for ref in (*form.cites, *(ref for each in form.cautions for ref in each.cites)):
        if document_of(ref) not in documents:
            yield Message("Unknown document “{id}”.", id=document_of(ref))
        elif documents[document_of(ref)].network != form.network:
            yield Message("“{id}” belongs to the other network.", id=ref)


def _field_problems(form: Form, file: YamlFile[Form]) -> Iterator[Problem]:
    fields = {field.id: field for field in form.fields}
    taken: set[str] = set()
    for index, section in enumerate(form.sections):
        for position, field in enumerate(section.fields):
            names = {field.id, field.key} | ({f"holds: {field.holds}"} if field.holds else set())
            for name in sorted(names & taken):
                message = Message("“{key}” appears twice.", key=name)
                yield file.problem(message, "sections", index, "fields", position)
            taken |= names
        for message in _reference_faults(section, fields):
            yield file.problem(message, "sections", index)
    extended = {field.id: field for field in form.with_supplements(form.supplements).fields}
    for name, section in form.supplements.items():
        for message in _reference_faults(section, extended):
            yield file.problem(message, "supplements", name)
    for index, caution in enumerate(form.cautions):
        for message in _naming_faults(fields, (*caution.given, *caution.empty), caution.above):
            yield file.problem(message, "cautions", index)
    if (form.revokes or form.holding("revoked")) and not form.holding("train"):
        yield file.problem(Message("A form that revokes needs a field with `holds: train`."))


def _reference_faults(section: Section, fields: Mapping[str, Field]) -> Iterator[Message]:
    boxes = [box for field in section.fields for box in (field.under, field.unless)]
    boxes += [check.when for check in section.checks]
    others: list[str] = []
    for check in section.checks:
        others += check.at_least_one or check.at_most_one or ()
    for effect in section.restrictions:
        boxes += [effect.when, effect.unless]
        others += effect.where_from
    for name in filter(None, boxes):
        if name not in fields or fields[name].kind not in ("tick", "yes-no"):
            yield Message("“{id}” is not a tick box or yes/no question of this form.", id=name)
    speeds = (effect.vmax_from for effect in section.restrictions if effect.vmax_from)
    yield from _naming_faults(fields, others, speeds)


def _naming_faults(
    fields: Mapping[str, Field], others: Iterable[str], speeds: Iterable[str]
) -> Iterator[Message]:
    for name in speeds:
        if name not in fields or fields[name].kind != "speed":
            yield Message("“{id}” is not a speed field of this form.", id=name)
    for name in others:
        if name not in fields:
            yield Message("“{id}” is not a field of this form.", id=name)
