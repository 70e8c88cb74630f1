"""What all the cards of one PDF share, in either layout."""

import datetime
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from assistant.base.schema import Network, Role
from assistant.language.translator import Translator
from assistant.rules.facts import Combination
from assistant.rules.procedure import Procedure, Step
from assistant.rules.reference import Document, Summary, Table
from assistant.rules.rulebook import Rulebook


@dataclass(frozen=True)
class StepWords:
    """What the screen says about a step, beyond the step's own text."""

    kind: str
    restriction: str
    # The procedure, form or calculator that it opens, and the values to enter there.
    offer: str
    # The name of that form, without what explains it: "Order 1".
    form_name: str
    prefill: Sequence[str]
    edition_warnings: Sequence[str]


@dataclass
class Setting(ABC):
    """The services supply the phrases that paper shares with the screen."""

    rulebook: Rulebook
    t: Translator
    paper: str
    printed_on: datetime.date
    # Whose cards these are. None prints every role's part in full.
    role: Role | None

    @abstractmethod
    def words(self, step: Step) -> StepWords: ...

    @abstractmethod
    def network_name(self, network: Network) -> str: ...

    @abstractmethod
    def role_name(self, role: Role, network: Network) -> str: ...

    @abstractmethod
    def role_of(self, step: Step, network: Network) -> Role | None:
        """The role that takes this step, where the step names one."""

    @abstractmethod
    def lifted_by(self, step: Step, procedure: Procedure) -> str:
        """The restrictions that the step ends, and where they were set."""

    @abstractmethod
    def phones(self, procedure: Procedure) -> list[str]: ...

    @abstractmethod
    def clause_warnings(self, cites: Sequence[str]) -> list[str]: ...

    @abstractmethod
    def warnings(self, procedure: Procedure) -> list[str]:
        """The reasons to distrust the card."""

    @abstractmethod
    def code(self, procedure: Procedure) -> str: ...

    @abstractmethod
    def remark(self, procedure: Procedure) -> str:
        """One quiet line for the card's small print. It may be empty."""

    @abstractmethod
    def doubt(self, doubted: Step | Summary | Table | Combination) -> str:
        """With the operator's ruling on it. Empty where there is no doubt."""

    @abstractmethod
    def local_notes(self, noted: Step | Summary | Table) -> list[str]:
        """With their dates, and also those still to come: paper outlasts the day."""

    @abstractmethod
    def scope(self, summary: Summary) -> str: ...

    @property
    @abstractmethod
    def disclaimer(self) -> str: ...

    @cached_property
    def imprint(self) -> str:
        notice = self.t("railrules is an unofficial aid. The official rules prevail.")
        return f"{notice} {self.t('Printed on {date}', date=self.printed_on)}"

    def edition(self, document: Document) -> str:
        facts = (document.edition, document.valid_from and self.t.date(document.valid_from))
        return f"{document.label} ({', '.join(each for each in facts if each)})"

    def clause(self, ref: str) -> str:
        """A caveat holds for a whole document: its clauses carry a mark, each page its text."""
        marks = "".join(self._caveat_marks[each] for each in self.rulebook.caveats([ref]))
        return self.rulebook.citation(ref).replace(" ", "\u00a0") + marks

    def caveat_notes(self, network: Network) -> list[str]:
        own = {each.caveat for each in self.rulebook.documents.values() if each.network == network}
        return [f"{mark} {text}" for text, mark in self._caveat_marks.items() if text in own]

    def caveat_notes_of(self, cites: Sequence[str]) -> list[str]:
        return [f"{self._caveat_marks[each]} {each}" for each in self.rulebook.caveats(cites)]

    @cached_property
    def _caveat_marks(self) -> dict[str, str]:
        caveats = dict.fromkeys(d.caveat for d in self.rulebook.documents.values() if d.caveat)
        return {caveat: "*" * count for count, caveat in enumerate(caveats, 1)}
