"""The sets of cards that a user can choose from."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Literal

from assistant.base.messages import InputError, shortened
from assistant.base.schema import Network, Role
from assistant.language.translator import Translator
from assistant.rules.procedure import Procedure
from assistant.rules.rulebook import Rulebook

SetName = Literal["all", "emergencies", "faults", "pocket", "bookmarks"]
# The topics of planned work. Any other, an operator's own included, counts among the faults.
_ROUTINE = frozenset({"running", "formation", "inspection", "shunting", "works", "general"})


@dataclass(frozen=True)
class CardSet:
    network: Network
    name: SetName = "all"
    role: Role | None = None
    topic: str | None = None
    bookmarks: Collection[str] = ()

    def title(self, book: Rulebook, t: Translator) -> str:
        if self.topic in book.topics:
            return book.topics[self.topic].title
        return {
            "all": t("Procedure cards"),
            "emergencies": t("Emergencies"),
            "faults": t("Faults and emergencies"),
            "pocket": t("Pocket set"),
            "bookmarks": t("Bookmarks"),
        }[self.name]

    @property
    def has_reference(self) -> bool:
        """Only the booklet of everything, which is for a tablet, has the summaries and tables."""
        return self.name == "all" and not self.role and not self.topic

    def procedures(self, book: Rulebook) -> list[Procedure]:
        return [*self.chosen(book), *self.required(book)]

    def required(self, book: Rulebook) -> list[Procedure]:
        """What the chosen ones require beyond the set: no duty may be missing from the paper."""
        chosen = [each.id for each in self.chosen(book)]
        required = {name: each for one in chosen for name, each in book.whole(one).includes.items()}
        return [
            each
            for name, each in required.items()
            # Another role's card is left out, unless it shares its steps out among several people.
            if name not in chosen
            and (self._is_own(each) or any(s.who for s in each.steps.values()))
        ]

    def chosen(self, book: Rulebook) -> list[Procedure]:
        if self.topic and self.topic not in book.topics:
            raise InputError(
                "There is no topic “{id}”. The topics are: {ids}",
                id=shortened(self.topic),
                ids=", ".join(book.topics),
            )
        return [each for each in book.procedures_for(self.network) if self._has(each)]

    def _has(self, procedure: Procedure) -> bool:
        if self.name == "bookmarks":
            return procedure.id in self.bookmarks
        is_in_set = {
            "all": True,
            "emergencies": procedure.emergency,
            "faults": procedure.emergency or procedure.topic not in _ROUTINE,
            "pocket": procedure.by_heart,
        }[self.name]
        return is_in_set and self._is_own(procedure) and self.topic in (None, procedure.topic)

    def _is_own(self, procedure: Procedure) -> bool:
        return self.role in (None, *procedure.roles)
