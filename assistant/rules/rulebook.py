"""All the content, in one language."""

from collections.abc import Iterable

from assistant.base.messages import InputError, shortened
from assistant.base.schema import Network, Record, Role, document_of
from assistant.rules.procedure import Procedure
from assistant.rules.reference import Document, Figure, Summary, Table, Term, Topic


class Rulebook(Record, frozen=True):
    documents: dict[str, Document]
    topics: dict[str, Topic]
    procedures: dict[str, Procedure]
    summaries: dict[str, Summary]
    tables: dict[str, Table]
    figures: dict[str, Figure]
    glossary: tuple[Term, ...]

    def procedure(self, procedure_id: str) -> Procedure:
        if procedure_id not in self.procedures:
            raise InputError("There is no procedure “{id}”.", id=shortened(procedure_id))
        return self.procedures[procedure_id]

    def procedures_for(self, network: Network, role: Role | None = None) -> list[Procedure]:
        """The network's procedures, the role's own first. A role hides nothing."""
        found = [each for each in self.procedures.values() if each.network == network]
        return sorted(found, key=lambda each: role not in each.roles)

    def citation(self, ref: str) -> str:
        """A clause as people write it: `cff-9.11:4.3` is "[9.11] 4.3"."""
        document, _, number = ref.partition(":")
        label = self.documents[document].label if document in self.documents else document
        return f"{label} {number}"

    def documents_of(self, cites: Iterable[str]) -> list[Document]:
        ids = dict.fromkeys(document_of(ref) for ref in cites)
        return [self.documents[each] for each in ids if each in self.documents]

    def caveats(self, cites: Iterable[str]) -> list[str]:
        return list(dict.fromkeys(each.caveat for each in self.documents_of(cites) if each.caveat))

    def is_superseded(self, cites: Iterable[str]) -> bool:
        documents = self.documents_of(cites)
        return bool(documents) and all(each.superseded_by for each in documents)
