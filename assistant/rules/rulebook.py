"""All the content, in one language."""

import re
from collections.abc import Iterable, Mapping

from msgspec.structs import replace

from assistant.base.messages import InputError, shortened
from assistant.base.schema import Network, Record, Role, document_of
from assistant.rules.complements import Complement, Pairing, pairings
from assistant.rules.facts import Combination, Fact
from assistant.rules.procedure import Procedure, Step
from assistant.rules.reference import Contact, Document, Figure, Summary, Table, Term, Topic

# Supplements and annexes number their clauses afresh.
_PART = re.compile(r"(complement|annexe)-(\d+)(?:-(.+))?")
_FRENCH_PART_NAMES = {"complement": "compl.", "annexe": "ann."}


class Rulebook(Record, frozen=True):
    documents: dict[str, Document]
    topics: dict[str, Topic]
    procedures: Mapping[str, Procedure]
    summaries: Mapping[str, Summary]
    tables: Mapping[str, Table]
    figures: dict[str, Figure]
    glossary: tuple[Term, ...]
    facts: dict[str, Fact] = {}
    combinations: dict[str, Combination] = {}
    contacts: tuple[Contact, ...] = ()
    complements: tuple[Complement, ...] = ()
    # What a translation calls a supplement and an annex. Empty in a folder's own book, since a
    # layer may share no key with the shipped rules.
    part_names: dict[str, str] = {}

    def procedure(self, procedure_id: str) -> Procedure:
        if procedure_id not in self.procedures:
            raise InputError("There is no procedure “{id}”.", id=shortened(procedure_id))
        return self.procedures[procedure_id]

    def whole(self, procedure_id: str) -> Procedure:
        """The procedure with those that it requires, which is all that a walk needs."""
        found = [self.procedure(procedure_id)]
        seen = {procedure_id}
        for procedure in found:
            for step in procedure.steps.values():
                opened = step.opens or ""
                if step.required and opened in self.procedures and opened not in seen:
                    seen.add(opened)
                    found.append(self.procedures[opened])
        return replace(found[0], includes={each.id: each for each in found[1:]})

    def contacts_of(self, step: Step, network: Network) -> list[Contact]:
        informed = {*step.inform, *step.may_inform}
        return [c for c in self.contacts if c.network == network and informed & {c.name, *c.also}]

    def parties(self, network: Network) -> list[str]:
        """Everyone whom a step of the network informs."""
        steps = (step for each in self.procedures_for(network) for step in each.steps.values())
        return sorted({party for step in steps for party in (*step.inform, *step.may_inform)})

    def combinations_with(self, procedure: Procedure) -> list[Combination]:
        """The combinations that a fact stated by this procedure can complete."""
        stated = {fact for step in procedure.steps.values() for fact in step.may_state}
        return [each for each in self.combinations.values() if stated.intersection(each.when)]

    def procedures_for(self, network: Network, role: Role | None = None) -> list[Procedure]:
        """The network's procedures, the role's own first. A role hides nothing."""
        found = [each for each in self.procedures.values() if each.network == network]
        return sorted(found, key=lambda each: role not in each.roles)

    def citation(self, ref: str) -> str:
        """A clause as people write it: `cff-9.11:4.3` is "[9.11] 4.3"."""
        document, _, number = ref.partition(":")
        label = self.documents[document].label if document in self.documents else document
        if part := _PART.fullmatch(number):
            name = (self.part_names or _FRENCH_PART_NAMES)[part[1]]
            number = ", ".join(filter(None, (f"{name} {part[2]}", part[3])))
        return f"{label} {number}"

    def documents_of(self, cites: Iterable[str]) -> list[Document]:
        ids = dict.fromkeys(document_of(ref) for ref in cites)
        return [self.documents[each] for each in ids if each in self.documents]

    def caveats(self, cites: Iterable[str]) -> list[str]:
        return list(dict.fromkeys(each.caveat for each in self.documents_of(cites) if each.caveat))

    def pairings(self, cites: Iterable[str]) -> list[Pairing]:
        return pairings(cites, self.complements)

    def is_superseded(self, cites: Iterable[str]) -> bool:
        documents = self.documents_of(cites)
        return bool(documents) and all(each.superseded_by for each in documents)
