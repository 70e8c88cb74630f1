"""Starting a layer and adding to it. Each addition has a file of its own."""

import datetime
import re
import unicodedata
from collections.abc import Iterable
from itertools import count
from pathlib import Path
from typing import Any, TypeVar

import msgspec
from msgspec.structs import replace

from assistant.base.files import reading_from, write_bytes, writing_to
from assistant.base.messages import ContentError, InputError, Message, shortened
from assistant.base.schema import Id, Language, Network, Role
from assistant.base.yaml_writing import write_yaml
from assistant.calc.tables.table import OperatorTable
from assistant.rules.layer.check import PLACEHOLDER, unknown_party
from assistant.rules.layer.files import (
    BASES_FILE,
    SETTINGS_FILE,
    TABLES,
    LayerSettings,
    NoteEntry,
    ReferralEntry,
    RulingEntry,
)
from assistant.rules.layer.folder import (
    base_digests,
    find_subject,
    no_such_subject,
    noted,
    referred,
    ruled,
)
from assistant.rules.procedure import Answer, Procedure, Step
from assistant.rules.reference import Contact, Document
from assistant.services.content import LayeredContent
from assistant.services.layers.schemas import schema_line, write_schemas
from assistant.services.review.reviews import person

T = TypeVar("T")
_SETTINGS_HEAD = """\
# require_approval: none, own, emergencies, procedures or all. `pack build` refuses what lacks it.
# approved_in: the languages in which it is required. networks: ch, fr or both.
"""
_BASES_HEAD = "# Digests of the shipped rules under this layer, from `railrules layer accept`.\n"


def start_layer(root: Path, operator: str, language: Language) -> None:
    with reading_from(root):
        if root.exists() and (not root.is_dir() or any(root.glob("[!.]*"))):
            raise InputError("{folder} is not empty. Choose a new folder.", folder=root)
    operator = person(operator, "operator")
    settings = msgspec.structs.asdict(LayerSettings(operator, language, approved_in=(language,)))
    write_schemas(root)
    documents = [
        Document(f"own-{network}", network, operator, operator, "1") for network in ("ch", "fr")
    ]
    write_yaml(root / "documents.yaml", documents, schema_line("documents", 0))
    write_yaml(root / SETTINGS_FILE, settings, schema_line("layer", 0) + _SETTINGS_HEAD)


class LayerEditor:
    """It works from the layer as it was read, so take a new one after each change."""

    def __init__(self, content: LayeredContent, today: datetime.date) -> None:
        self._content, self._today = content, today
        self._folder, self._root = content.folder, content.root
        for name in (SETTINGS_FILE, BASES_FILE):
            if faults := [p for p in self._folder.problems if p.file == self._root / name]:
                raise ContentError(*faults)

    def new_procedure(self, procedure_id: str, title: str, role: Role = "driver") -> Path:
        """A template of a question, an action and two outcomes."""
        network = self._network_of_new(procedure_id)
        own = (each.id for each in self._folder.own.documents.values() if each.network == network)
        cites = (f"{next(own, 'own')}:1",)
        answers = (Answer(f"{PLACEHOLDER} 1", "action"), Answer(f"{PLACEHOLDER} 2", "other-end"))
        steps = {
            "question": Step(ask=PLACEHOLDER, cites=cites, answers=answers),
            "action": Step(do=PLACEHOLDER, cites=cites, to="end"),
            "end": Step(outcome=PLACEHOLDER, cites=cites),
            "other-end": Step(outcome=PLACEHOLDER, cites=cites),
        }
        procedure = Procedure(procedure_id, _words(title, "title"), (role,), "general", steps)
        return self._write_procedure(procedure, network)

    def copy(self, procedure_id: str, new_id: str | None = None) -> Path:
        """In the layer's language. Under its own id, the copy replaces our procedure."""
        ours = self._content.base.rulebook(self._folder.settings.language).procedure(procedure_id)
        if new_id and self._network_of_new(new_id) != ours.network:
            raise InputError("“{id}” belongs to the other network.", id=procedure_id)
        if not new_id and procedure_id in self._folder.own.procedures:
            raise InputError("The id “{id}” is taken.", id=procedure_id)
        path = self._write_procedure(replace(ours, id=new_id or ours.id), ours.network)
        if not new_id:
            self._record_bases([procedure_id])
        return path

    def add_contact(self, name: str, number: str, network: Network, holds_for: str = "") -> Path:
        """`name` is a party that steps inform, in any language. Its earlier file is replaced."""
        name = _words(name, "name")
        names = self._folder.spellings_of(name)
        if not names.intersection(self._folder.rulebook.parties(network)):
            language = self._folder.settings.language
            raise _refusal(unknown_party(name, self._content.rulebook(language).parties(network)))
        contact = Contact(name, _words(number, "number"), holds_for.strip() or None)
        stem = _slug(f"{name} {holds_for}")
        return self._write([contact], self._root / network / "contacts" / f"{stem}.yaml")

    def add_note(
        self, at: str, text: str, first: datetime.date | None, last: datetime.date | None
    ) -> Path:
        if last and last < max(first or self._today, self._today):
            raise InputError("This is before today or before the first day.", field="valid_until")
        entry = NoteEntry(_words(text, "text"), first, last, at=at)
        return self._add("notes", entry, noted(self._subject(at), entry))

    def rule(self, at: str, text: str, by: str) -> Path:
        entry = RulingEntry(_words(text, "text"), person(by), self._today, at=at)
        return self._add("rulings", entry, ruled(self._subject(at), entry, outdated=False))

    def refer(self, at: str, procedure_id: str) -> Path:
        book, entry = self._folder.rulebook, ReferralEntry(at, procedure_id)
        step = referred(self._subject(at), entry, book)
        if book.procedure(procedure_id).network != self._network_of(at):
            raise InputError("“{id}” belongs to the other network.", id=procedure_id)
        return self._add("referrals", entry, step)

    def carry(self, table: OperatorTable) -> Path:
        heading = replace(table.heading, from_layer=False)
        path = self._root / TABLES / f"{heading.kind}--{_slug(heading.name)}.json"
        rows = b",\n".join(map(msgspec.json.encode, table.rows))
        with writing_to(path):
            path.parent.mkdir(exist_ok=True)
        # A row a line, so that version control shows which rows have changed.
        write_bytes(
            path, b'{"heading":%s,"rows":[\n%s\n]}\n' % (msgspec.json.encode(heading), rows)
        )
        return path

    def accept(self, subjects: Iterable[str]) -> None:
        """Record that the layer's part in each subject fits our rule as it reads now."""
        subjects = list(subjects)
        for each in subjects:
            if each not in self._folder.resting:
                raise InputError(
                    "The layer neither replaces nor adds to “{id}”.", id=shortened(each)
                )
        self._record_bases(subjects)

    def _subject(self, at: str) -> Any:
        if not (subject := find_subject(self._folder.rulebook, at)):
            raise _refusal(no_such_subject(shortened(at, 80)))
        return subject

    def _network_of(self, at: str) -> Network:
        network: Network = self._subject(at.partition("/")[0]).network
        return network

    def _network_of_new(self, procedure_id: str) -> Network:
        if not (procedure_id.startswith(("ch-", "fr-")) and _fits(procedure_id, Id)):
            raise InputError(
                "An id starts with ch- or fr-, and has only letters, digits and hyphens.",
                field="id",
            )
        if procedure_id in self._folder.places:
            raise InputError("The id “{id}” is taken.", field="id", id=procedure_id)
        return "ch" if procedure_id.startswith("ch-") else "fr"

    def _write_procedure(self, procedure: Procedure, network: Network) -> Path:
        path = self._root / network / "procedures" / f"{procedure.id}.yaml"
        if path.exists():
            raise InputError("The id “{id}” is taken.", field="id", id=procedure.id)
        written = msgspec.to_builtins(replace(procedure, network="ch"))
        written["steps"] = written.pop("steps")
        return self._write(written, path)

    def _add(
        self, kind: str, entry: NoteEntry | RulingEntry | ReferralEntry, result: object
    ) -> Path:
        if isinstance(result, Message):
            raise _refusal(result)
        folder, stem = self._root / self._network_of(entry.at) / kind, entry.at.replace("/", "--")
        paths = (folder / f"{stem}{f'-{n}' if n > 1 else ''}.yaml" for n in count(1))
        written = {"at": entry.at} | msgspec.to_builtins(entry)
        path = self._write([written], next(each for each in paths if not each.exists()))
        # What an earlier entry rests on stays to be accepted.
        if entry.at not in self._folder.resting and not find_subject(self._folder.own, entry.at):
            self._record_bases([entry.at])
        return path

    def _write(self, value: object, path: Path) -> Path:
        write_yaml(path, value, schema_line(path.parent.name, 2))
        return path

    def _record_bases(self, subjects: Iterable[str]) -> None:
        ours = self._folder.base.rulebook
        bases = self._folder.bases | {each: base_digests(ours, each) for each in subjects}
        write_yaml(self._root / BASES_FILE, dict(sorted(bases.items())), _BASES_HEAD)


def _refusal(message: Message) -> InputError:
    return InputError("{cause}", cause=message)


def _words(text: str, field: str) -> str:
    if not text.strip():
        raise InputError("This must not be empty.", field=field)
    if len(text) > 2000:
        raise InputError("Write {limit} characters at most.", field=field, limit=2000)
    return text.strip()


def _fits(value: str, schema: Any) -> bool:
    try:
        return len(msgspec.convert(value, schema)) <= 100 and value.isprintable()
    except msgspec.ValidationError:
        return False


def _slug(name: str) -> str:
    """For a file name that every system takes."""
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode().lower()
    return "-".join(re.findall(r"[a-z0-9]+", plain))[:80] or name.encode().hex()[:40]
