"""Everything that `railrules check` looks at."""

from collections.abc import Iterator, Mapping
from pathlib import Path

from assistant.base.messages import Message, Problem
from assistant.base.resources import Resources
from assistant.calc.catalogue import CALCULATORS
from assistant.calc.inputs import INPUTS
from assistant.orders.definition import Form
from assistant.orders.filling import prefill_faults
from assistant.orders.loader import FormFolder, form_problems
from assistant.rules.check import content_problems
from assistant.rules.layer.check import authoring_problems, layer_problems
from assistant.rules.link_check import skippable_limits
from assistant.rules.loader import ContentFolder
from assistant.rules.procedure import Step
from assistant.search.phrasings import FOLDER_NAME as PHRASINGS_FOLDER
from assistant.search.phrasings import phrasing_problems
from assistant.search.vocabulary import FILE_NAME as VOCABULARY_FILE
from assistant.search.vocabulary import vocabulary_problems
from assistant.services.content import Content, LayeredContent
from assistant.services.layers.carried_tables import table_problems
from assistant.services.library.imported_documents import Library
from assistant.services.review.decisions import decision_problems
from assistant.services.rules_in_effect import RulesInEffect
from assistant.services.translations import catalogues


class Checks:
    def __init__(self, rules: RulesInEffect, library: Library | None) -> None:
        self._rules = rules
        self._library = library

    def without_library(self) -> "Checks":
        """The same checks, except those against the imported documents."""
        return Checks(self._rules, None)

    def of_resources(self, resources: Resources) -> list[Problem]:
        return self.of_folder(ContentFolder(resources.content), resources)

    def of_folder(
        self, folder: ContentFolder, resources: Resources | None, own_forms: Path | None = None
    ) -> list[Problem]:
        """The problems of a folder. Without `resources`, it has our forms and no translations."""
        forms_folder = (resources or self._rules.content.resources).forms
        problems = self._of_rules(folder, FormFolder(forms_folder, own_forms).forms)
        if resources:
            documents = folder.rulebook.documents
            problems += form_problems(forms_folder, own_forms, documents=documents)
            for catalogue in catalogues(resources, folder.rulebook, FormFolder(forms_folder).forms):
                problems += catalogue.problems()
        return problems

    def of_content(self, content: Content) -> list[Problem]:
        """Of a folder under work, without its translations."""
        if isinstance(content, LayeredContent):
            return self.of_layer(content)
        forms = FormFolder(content.resources.forms).forms
        found = (*self._of_rules(content.folder, forms), *skippable_limits(content.folder))
        return list(dict.fromkeys(found))

    def of_layer(self, content: LayeredContent, *, authoring: bool = True) -> list[Problem]:
        """Without `authoring`, only the faults for which a device must refuse it."""
        folder, forms = content.folder, (content.resources.forms, content.own_forms)
        problems = [
            *self.without_library()._of_rules(folder, FormFolder(*forms).forms),
            *form_problems(*forms),
            *layer_problems(folder),
            *table_problems(folder.root),
        ]
        if authoring:
            grounding = self._library.grounding_problems(folder) if self._library else ()
            found = (*grounding, *skippable_limits(folder))
            problems += [each for each in found if each.file in folder.files_read]
            problems += authoring_problems(folder)
        return list(dict.fromkeys(problems))

    def _of_rules(self, folder: ContentFolder, forms: Mapping[str, Form]) -> list[Problem]:
        openable = {each.id: each.network for each in CALCULATORS.values()}
        openable |= {each.id: each.network for each in forms.values()}
        vocabulary = folder.root / VOCABULARY_FILE
        return [
            *content_problems(folder, openable),
            *_prefill_problems(folder, forms),
            *(self._library.grounding_problems(folder) if self._library else ()),
            *(vocabulary_problems(vocabulary) if vocabulary.exists() else ()),
            *phrasing_problems(folder.root / PHRASINGS_FOLDER, folder.outline()),
            *decision_problems(folder.root),
        ]


def _prefill_problems(folder: ContentFolder, forms: Mapping[str, Form]) -> Iterator[Problem]:
    for procedure in folder.rulebook.procedures.values():
        for step_id, step in procedure.steps.items():
            place = folder.places[procedure.id].at("steps", step_id, "prefill")
            yield from map(place.problem, _prefill_faults(step, forms))


def _prefill_faults(step: Step, forms: Mapping[str, Form]) -> list[Message]:
    if form := forms.get(step.opens or ""):
        # An operator's form that lacks a supplement takes the shipped form's.
        lacking = [name for name in step.demands if not form.own and name not in form.supplements]
        return prefill_faults(form.with_supplements(step.demands), step.prefilled) + [
            Message("The form has no supplement “{id}”.", id=name) for name in lacking
        ]
    if step.demands or step.gives_order:
        return [Message("This network has no form “{id}”.", id=step.opens)]
    known = {each.key for each in INPUTS.get(step.opens or "", ())}
    return [
        Message("What this step opens has no field “{id}”.", id=key)
        for key in step.prefilled
        if key not in known
    ]
