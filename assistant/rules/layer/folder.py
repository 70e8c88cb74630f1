"""Reading a layer, and laying it over the rules that it completes."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from msgspec.structs import asdict, replace

from assistant.base.messages import Message
from assistant.base.schema import NETWORKS
from assistant.base.yaml_files import YamlFile
from assistant.rules.additions import LocalNote, Ruling
from assistant.rules.digests import digest, pieces_of
from assistant.rules.layer.files import (
    BASES_FILE,
    SETTINGS_FILE,
    Bases,
    LayerSettings,
    NoteEntry,
    ReferralEntry,
    RulingEntry,
)
from assistant.rules.loader import ContentFolder, Place
from assistant.rules.procedure import Step
from assistant.rules.reference import Figure, Outline
from assistant.rules.rulebook import Rulebook

T = TypeVar("T")
_ITEMS = ("procedures", "summaries", "tables", "combinations")
# Calculators read our tables and procedures state our facts, so those cannot be replaced.
_REPLACEABLE = ("procedures", "summaries")


def find_subject(book: Rulebook, subject: str) -> Any:
    """The step, procedure, summary, table or combination of that name, or None."""
    item_id, _, step_id = subject.partition("/")
    item = next((getattr(book, s)[item_id] for s in _ITEMS if item_id in getattr(book, s)), None)
    return getattr(item, "steps", {}).get(step_id) if step_id else item


def base_digests(book: Rulebook, subject: str) -> dict[str, str]:
    return {key: digest(piece) for key, piece in pieces_of(find_subject(book, subject)).items()}


class LayerFolder(ContentFolder):
    """`rulebook` is the whole, and `own` the layer's part of it.

    `translations` put a French text of `base` into each language.
    """

    def __init__(
        self, root: Path, base: ContentFolder, translations: Sequence[Callable[[str], str]]
    ) -> None:
        self.base = base
        self.files_read: set[Path] = set()
        super().__init__(root)
        # With a fault in this file the rules must stay at hand, and the fault is reported.
        file = self._load(root / SETTINGS_FILE, LayerSettings)
        self.settings = file.value if file else LayerSettings(root.name or "-", "fr")
        self.bases: Bases = self._shared(Path(BASES_FILE).stem, Bases) or {}
        # What the layer replaces or adds to in `base`, and where it does so.
        self.resting: dict[str, Place] = {}
        self.own = self._without_clashes(self._in_own_language(self.rulebook))
        self._merge()
        parties = {party for network in NETWORKS for party in base.rulebook.parties(network)}
        self._spellings = [{translate(party) for translate in translations} for party in parties]
        self._match_contacts()
        self._add("referrals", list[ReferralEntry], partial(referred, book=self.rulebook))
        self._add("notes", list[NoteEntry], noted)
        self._add("rulings", list[RulingEntry], self._ruled)

    def outline(self) -> dict[str, Outline]:
        return super().outline() | self.base.outline()

    def changed_under(self, subject: str) -> list[str]:
        """The pieces of our rule that differ from what the layer was written against."""
        then, now = self.bases.get(subject), base_digests(self.base.rulebook, subject)
        return [key for key in now | then if then.get(key) != now.get(key)] if then else []

    def spellings_of(self, party: str) -> set[str]:
        """A party that our steps inform, as every language names it."""
        return {party, *(name for each in self._spellings if party in each for name in each)}

    def _require_content(self) -> None:
        """A layer may hold nothing but approvals."""

    def _load(self, path: Path, schema: type[T]) -> YamlFile[T] | None:
        self.files_read.add(path)
        return super()._load(path, schema)

    def _shared(self, name: str, schema: type[T]) -> T | None:
        return super()._shared(name, schema) if (self.root / f"{name}.yaml").exists() else None

    def _figures(self) -> dict[str, Figure]:
        return {}

    def _in_own_language(self, book: Rulebook) -> Rulebook:
        language = self.settings.language
        shelves: dict[str, Any] = {
            name: {key: replace(each, written_in=language) for key, each in shelf.items()}
            for name in ("procedures", "summaries", "tables")
            if (shelf := getattr(book, name))
        }
        contacts = tuple(replace(each, written_in=language) for each in book.contacts)
        return replace(book, contacts=contacts, **shelves)

    def _without_clashes(self, book: Rulebook) -> Rulebook:
        for name, shelf in asdict(book).items():
            ours = getattr(self.base.rulebook, name)
            for key in list(shelf) if isinstance(shelf, dict) else ():
                if key in ours and name in _REPLACEABLE and ours[key].network == shelf[key].network:
                    self.resting[key] = self.places[key]
                elif key in ours or key in self.base.places:
                    del shelf[key]
                    file = YamlFile(self.root / f"{name}.yaml", None, {})
                    place = self.places.pop(key, None) or Place(file)
                    taken = Message("The shipped rules use the id “{id}”. Choose another.", id=key)
                    self.problems.append(place.at("id").problem(taken))
        return book

    def _merge(self) -> None:
        def joined(ours: Any, own: Any) -> Any:
            return ours | own if isinstance(ours, dict) else ours + own

        base, own = asdict(self.base.rulebook), asdict(self.own)
        self.rulebook = Rulebook(**{name: joined(base[name], own[name]) for name in base})
        for name, places in vars(self.base).items():
            if name.endswith("places"):
                setattr(self, name, joined(places, getattr(self, name)))
        self.problems += self.base.problems

    def _match_contacts(self) -> None:
        """A party is the same in every language. The layer's number for it replaces ours."""
        contacts = [
            replace(each, also=tuple(sorted({*each.also, *self.spellings_of(each.name)})))
            for each in self.rulebook.contacts
        ]
        own = {(c.network, name) for c in contacts if c.written_in for name in (c.name, *c.also)}
        kept = [n for n, c in enumerate(contacts) if c.written_in or (c.network, c.name) not in own]
        self.rulebook = replace(self.rulebook, contacts=tuple(contacts[n] for n in kept))
        self.contact_places = [self.contact_places[n] for n in kept]

    def _entries(self, folder: str, schema: type[Any]) -> Iterator[tuple[Any, Place]]:
        for _, file in self._network_files(folder, schema):
            yield from ((entry, Place(file, (n,))) for n, entry in enumerate(file.value))

    def _add(self, folder: str, schema: type[Any], added: Callable[[Any, Any], Any]) -> None:
        """`added` gives the subject with the entry, or a message that says why it cannot."""
        for entry, place in self._entries(folder, schema):
            subject = find_subject(self.rulebook, entry.at)
            result = added(subject, entry) if subject else no_such_subject(entry.at)
            if isinstance(result, Message):
                self.problems.append(place.at("at").problem(result))
                continue
            self._put(entry.at, result)
            if not find_subject(self.own, entry.at):
                self.resting.setdefault(entry.at, place.at("at"))

    def _put(self, subject: str, changed: Any) -> None:
        item_id, _, step_id = subject.partition("/")
        shelf = next(each for s in _ITEMS if item_id in (each := getattr(self.rulebook, s)))
        item = shelf[item_id]
        shelf[item_id] = (
            replace(item, steps=item.steps | {step_id: changed}) if step_id else changed
        )

    def _ruled(self, subject: Any, entry: RulingEntry) -> Any:
        is_ours = not find_subject(self.own, entry.at)
        return ruled(subject, entry, outdated=is_ours and bool(self.changed_under(entry.at)))


def referred(step: Any, entry: ReferralEntry, book: Rulebook) -> Any:
    if not isinstance(step, Step) or not step.refer:
        return Message("“{id}” is not a referral.", id=entry.at)
    if entry.opens not in book.procedures:
        return Message("There is no procedure “{id}”.", id=entry.opens)
    step = replace(step, prefill={}, prefill_text={}, isolates=False, optional_because=None)
    return replace(
        step, refer=None, outcome=step.refer, opens=entry.opens, required=True, enter_at=None
    )


def noted(subject: Any, entry: NoteEntry) -> Any:
    if not hasattr(subject, "local_notes"):
        return no_such_subject(entry.at)
    note = LocalNote(entry.text, entry.valid_from, entry.valid_until)
    return replace(subject, local_notes=(*subject.local_notes, note))


def ruled(subject: Any, entry: RulingEntry, *, outdated: bool) -> Any:
    if not getattr(subject, "doubt", None):
        return Message("“{id}” has no doubt to rule on.", id=entry.at)
    if subject.ruling:
        return Message("“{id}” has a ruling already. Edit or delete its file.", id=entry.at)
    return replace(subject, ruling=Ruling(entry.text, entry.by, entry.date, outdated))


def no_such_subject(subject: str) -> Message:
    return Message(
        "“{id}” is no step, summary or table. A step is written as procedure/step.", id=subject
    )
