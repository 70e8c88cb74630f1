"""Reading a content folder. A faulty file is reported and left out; the others still load."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from msgspec.structs import replace

from assistant.base.messages import ContentError, InputError, Message, Problem
from assistant.base.resources import Resources
from assistant.base.schema import NETWORKS, Id, Network
from assistant.base.yaml_files import Key, YamlFile, load_yaml
from assistant.rules.complements import Complement
from assistant.rules.facts import Combination, Fact
from assistant.rules.procedure import Procedure
from assistant.rules.reference import (
    Contact,
    Document,
    Figure,
    Outline,
    Summary,
    Table,
    Term,
    Topic,
)
from assistant.rules.rulebook import Rulebook
from assistant.rules.scenarios import Scenario

T = TypeVar("T")


@dataclass(frozen=True)
class Place:
    """Where in its file an item stands."""

    file: YamlFile[Any]
    keys: tuple[Key, ...] = ()

    def at(self, *keys: Key) -> "Place":
        return Place(self.file, (*self.keys, *keys))

    def problem(self, message: Message) -> Problem:
        return self.file.problem(message, *self.keys)


class ContentFolder:
    """The rulebook in French, with the place of each item and the problems met while loading."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self._require_content()
        self.problems: list[Problem] = []
        # Procedures, summaries, tables, facts and combinations share one set of ids.
        self.places: dict[str, Place] = {}
        self.figure_places: dict[str, Place] = {}
        self.term_places: list[Place] = []
        self.contact_places: list[Place] = []
        self.complement_places: list[Place] = []
        self.rulebook = Rulebook(
            documents={each.id: each for each in self._shared("documents", list[Document]) or ()},
            topics={each.id: each for each in self._shared("topics", list[Topic]) or ()},
            procedures=self._items("procedures", Procedure),
            summaries=self._items("rules", list[Summary]),
            tables=self._items("tables", Table),
            figures=self._figures(),
            glossary=self._glossary(),
            facts=self._items("facts", list[Fact]),
            combinations=self._items("combinations", list[Combination]),
            contacts=self._unnamed("contacts", list[Contact], self.contact_places),
            complements=self._unnamed("complements", list[Complement], self.complement_places),
        )

    def outline(self) -> dict[str, Outline]:
        return self._shared("outline", dict[str, Outline]) or {}

    def scenarios(self) -> list[YamlFile[list[Scenario]]]:
        """Each file is named after the procedure it tests."""
        return [file for _, file in self._network_files("scenarios", list[Scenario])]

    def _require_content(self) -> None:
        if not any((self.root / network).is_dir() for network in NETWORKS):
            raise InputError(
                "{folder} holds no content: it has no ch or fr folder.", folder=self.root
            )

    def _load(self, path: Path, schema: type[T]) -> YamlFile[T] | None:
        try:
            return load_yaml(path, schema)
        except ContentError as error:
            self.problems.extend(error.problems)
            return None

    def _shared(self, name: str, schema: type[T]) -> T | None:
        """A folder of a few procedures borrows the shipped documents, topics and outline."""
        path = self.root / f"{name}.yaml"
        file = self._load(
            path if path.exists() else Resources.shipped().content / path.name, schema
        )
        return file.value if file else None

    def _network_files(self, folder: str, schema: type[T]) -> Iterator[tuple[Network, YamlFile[T]]]:
        for network in NETWORKS:
            for path in sorted((self.root / network / folder).rglob("[!.]*")):
                if path.suffix.lower() in (".yaml", ".yml") and (file := self._load(path, schema)):
                    yield network, file

    def _items(self, folder: str, schema: type[Any]) -> dict[str, Any]:
        items = {}
        for network, file in self._network_files(folder, schema):
            listed = isinstance(file.value, list)
            for index, item in enumerate(file.value if listed else [file.value]):
                place = Place(file, (index,) if listed else ())
                if item.id in self.places:
                    other = self.places[item.id].file.path.name
                    taken = Message(
                        "The id “{id}” is already used in {file}.", id=item.id, file=other
                    )
                    self.problems.append(place.at("id").problem(taken))
                else:
                    self.places[item.id] = place
                    items[item.id] = replace(item, network=network)
        return items

    def _figures(self) -> dict[str, Figure]:
        path = self.root / "ch" / "figures.yaml"
        file = self._load(path, dict[Id, Figure]) if path.exists() else None
        if not file:
            return {}
        self.figure_places = {name: Place(file, (name,)) for name in file.value}
        return file.value

    def _unnamed(self, folder: str, schema: type[Any], places: list[Place]) -> tuple[Any, ...]:
        """Lists of items that have no id. `places` gets the place of each."""
        items = []
        for network, file in self._network_files(folder, schema):
            items += [replace(each, network=network) for each in file.value]
            places += [Place(file, (index,)) for index in range(len(file.value))]
        return tuple(items)

    def _glossary(self) -> tuple[Term, ...]:
        path = self.root / "glossary.yaml"
        file = self._load(path, tuple[Term, ...]) if path.exists() else None
        if not file:
            return ()
        self.term_places = [Place(file, (index,)) for index in range(len(file.value))]
        return file.value
