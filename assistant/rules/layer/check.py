"""The faults that only a layer can have."""

from collections.abc import Iterator
from difflib import get_close_matches

from assistant.base.messages import Message, Problem
from assistant.base.schema import NETWORKS
from assistant.rules.layer.files import APPROVALS, FORMS
from assistant.rules.layer.folder import LayerFolder
from assistant.rules.statements import statements

# The template has it wherever the author must write.
PLACEHOLDER = "TODO"


def layer_problems(folder: LayerFolder) -> Iterator[Problem]:
    ours = folder.base.rulebook.procedures
    for each in folder.own.procedures.values():
        replaced = ours.get(each.id, each)
        if replaced.emergency and not (each.emergency and set(replaced.roles) <= set(each.roles)):
            text = Message("This replaces an emergency. Keep `emergency: true` and its roles.")
            yield folder.places[each.id].problem(text)


def authoring_problems(folder: LayerFolder) -> Iterator[Problem]:
    """What the author must settle. A device with a later program still installs the layer."""
    yield from _base_problems(folder)
    yield from _contact_problems(folder)
    yield from _stray_files(folder)
    for each in statements(folder):
        if each.place.file.path in folder.files_read and PLACEHOLDER in " ".join(each.texts):
            yield each.place.problem(Message("Write your text in place of TODO."))


def _base_problems(folder: LayerFolder) -> Iterator[Problem]:
    for subject, place in folder.resting.items():
        if subject not in folder.bases:
            yield place.problem(
                Message(
                    "The layer does not record which wording of “{id}” this rests on. "
                    "Read it, then accept it in the window or with `railrules layer accept`.",
                    id=subject,
                )
            )
        elif changed := folder.changed_under(subject):
            is_procedure = subject in folder.base.rulebook.procedures
            yield place.problem(
                Message(
                    "The shipped “{id}” has changed under this. "
                    "Read it, then accept it in the window or with `railrules layer accept`.",
                    id=f"{subject}: {', '.join(changed)}" if is_procedure else subject,
                )
            )


def _contact_problems(folder: LayerFolder) -> Iterator[Problem]:
    book = folder.rulebook
    for contact, place in zip(book.contacts, folder.contact_places, strict=True):
        if contact.written_in:
            parties = book.parties(contact.network)
            if not {contact.name, *contact.also}.intersection(parties):
                yield place.problem(unknown_party(contact.name, parties))


def unknown_party(name: str, parties: list[str]) -> Message:
    return Message(
        "No step informs “{name}”, so the number would never show. The nearest names are: {names}",
        name=name,
        names=", ".join(get_close_matches(name, parties, cutoff=0)),
    )


def _stray_files(folder: LayerFolder) -> Iterator[Problem]:
    read_elsewhere = (f"{APPROVALS}/", f"{FORMS}/", *(f"{each}/scenarios/" for each in NETWORKS))
    for path in sorted(folder.root.rglob("*")):
        inside = path.relative_to(folder.root).as_posix()
        is_yaml = {".yaml", ".yml"}.intersection(map(str.lower, path.suffixes[-2:]))
        is_backup = inside.endswith(("~", ".bak")) or "/." in f"/{inside}"
        is_read = path in folder.files_read or inside.startswith((*read_elsewhere, "outline.yaml"))
        if is_yaml and not (is_read or is_backup):
            yield Problem(path, 1, Message("A layer reads no file of this name in this folder."))
