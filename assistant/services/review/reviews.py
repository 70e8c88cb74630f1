"""Where each item stands, and recording a decision on it."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from typing import Literal

from assistant.base.clock import Clock
from assistant.base.messages import ContentError, InputError, StaleError, shortened
from assistant.base.schema import Language, Network
from assistant.rules.digests import digest
from assistant.rules.procedure import Procedure, Step
from assistant.rules.reference import Summary, Table
from assistant.services.content import Content
from assistant.services.library.imported_documents import Library
from assistant.services.review.clauses import Clauses
from assistant.services.review.decisions import (
    ClauseMark,
    Decision,
    Part,
    Verdict,
    decision_path,
    read_decision,
)
from assistant.services.review.parts import Reviewed, find_item, parts_of, with_dependents

State = Literal["unreviewed", "approved", "changed", "rejected"]
LONGEST_NAME, LONGEST_REMARK = 120, 2000


@dataclass(frozen=True)
class Standing:
    # As it is written.
    item: Reviewed
    language: Language
    decision: Decision | None = None
    # What differs from the reading that the decision rests on.
    changed_parts: tuple[str, ...] = ()
    changed_clauses: tuple[str, ...] = ()

    @property
    def state(self) -> State:
        if self.decision is None:
            return "unreviewed"
        return "changed" if self.changed_parts or self.changed_clauses else self.decision.verdict


class Reviews:
    """Nothing here touches the journal, so any thread may call it."""

    def __init__(self, content: Content, library: Library, now: Clock) -> None:
        self.content = content
        self._library = library
        self._now = now

    def clauses(self) -> Clauses:
        return Clauses(self.content, self._library)

    def item(self, item_id: str) -> Reviewed:
        if item := find_item(self.content.rulebook("fr"), item_id):
            return item
        if self.content.faulty_files("fr") and (problems := self.content.load_problems()):
            raise InputError(
                "“{id}” was not found, perhaps because of this fault. {cause}",
                id=shortened(item_id),
                cause=ContentError(*problems).message,
            )
        raise InputError("There is no procedure, summary or table “{id}”.", id=shortened(item_id))

    def standing(self, item_id: str, language: Language) -> Standing:
        return self.standings([self.item(item_id)], language)[0]

    def standings(self, items: Iterable[Reviewed], language: Language) -> list[Standing]:
        """What a layer has written has one language, whichever is asked for."""
        clauses, found = None, []
        for item in items:
            own = item.written_in or language
            if decision := self._decision(item.id, own):
                clauses = clauses or self.clauses()
                found.append(self._against(item, decision, clauses))
            else:
                found.append(Standing(item, own))
        return found

    def queue(self, language: Language, network: Network | None = None) -> list[Standing]:
        """Emergencies, procedures that can forbid going on, other procedures, tables, summaries."""
        book = self.content.rulebook("fr")
        items: list[Reviewed] = [*book.procedures.values(), *book.tables.values()]
        items += book.summaries.values()
        wanted = (each for each in items if network in (None, each.network))
        return self.standings(sorted(wanted, key=urgency), language)

    def reading(
        self, item: Reviewed, language: Language, clauses: Clauses
    ) -> tuple[dict[str, Part], dict[str, ClauseMark]]:
        """All that a decision would rest on now."""
        whole = with_dependents(self.content.rulebook("fr"), item)
        marks = {ref: clauses.mark(ref) for each in whole for ref in each.cites}
        return parts_of(self.content, item, language), marks

    def decide(
        self,
        item_id: str,
        language: Language,
        verdict: Verdict,
        by: str,
        remark: str = "",
        *,
        shown: str | None = None,
    ) -> Standing:
        """`shown` is the digest of the reading that the reviewer had before them."""
        from assistant.base.yaml_writing import write_yaml

        item = self.item(item_id)
        by, remark, language = person(by), remark.strip(), item.written_in or language
        if verdict == "rejected" and not remark:
            raise InputError("Say why it is rejected.", field="remark")
        if len(remark) > LONGEST_REMARK:
            raise InputError(
                "Write {limit} characters at most.", field="remark", limit=LONGEST_REMARK
            )
        parts, marks = self.reading(item, language, self.clauses())
        if shown not in (None, digest(parts, marks)):
            raise StaleError
        decision = Decision(
            id=item.id,
            language=language,
            verdict=verdict,
            by=by,
            date=self._now().date(),
            remark=remark,
            clauses=marks,
            parts=parts,
        )
        write_yaml(decision_path(self.content.root, item.id, language), decision)
        return Standing(item, language, decision)

    def _decision(self, item_id: str, language: Language) -> Decision | None:
        path = decision_path(self.content.root, item_id, language)
        # A damaged file approves nothing, and `railrules check` names it.
        with suppress(ContentError, OSError):
            return read_decision(path) if path.exists() else None
        return None

    def _against(self, item: Reviewed, decision: Decision, clauses: Clauses) -> Standing:
        now = {k: v.fingerprint for k, v in parts_of(self.content, item, decision.language).items()}
        then = {key: part.fingerprint for key, part in decision.parts.items()}
        return Standing(
            item,
            decision.language,
            decision,
            tuple(key for key in now | then if now.get(key) != then.get(key)),
            tuple(ref for ref, mark in decision.clauses.items() if clauses.has_changed(ref, mark)),
        )


def urgency(item: Reviewed) -> int:
    if not isinstance(item, Procedure):
        return 3 if isinstance(item, Table) else 4
    forbids = any(step.restriction and step.restriction.stop for step in item.steps.values())
    return 0 if item.emergency else 1 if forbids else 2


def has_open_doubt(item: Reviewed) -> bool:
    doubted: Iterable[Step | Summary | Table]
    doubted = item.steps.values() if isinstance(item, Procedure) else [item]
    return any(each.doubt and not each.ruling for each in doubted)


def person(name: str, field: str = "by") -> str:
    name = " ".join(name.split())
    if not name:
        raise InputError("Give your name.", field=field)
    if len(name) > LONGEST_NAME:
        raise InputError("Write {limit} characters at most.", field=field, limit=LONGEST_NAME)
    return name
