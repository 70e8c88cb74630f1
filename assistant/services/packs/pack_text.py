"""Phrases about packs that the window and the terminal share."""

from assistant.language.translator import Translator
from assistant.packs.ledger import Manifest
from assistant.services.packs.changes import How, Kind
from assistant.services.packs.installed import Status


def pack_name(pack: Manifest | None, t: Translator) -> str:
    if pack is None:
        return t("The program’s own rules")
    return t("Rule update {version}", version=str(pack.version))


def validity_line(pack: Manifest, t: Translator) -> str:
    if pack.valid_until:
        return t("Valid from {first} to {last}", first=pack.valid_from, last=pack.valid_until)
    return t("Valid from {date}", date=pack.valid_from)


def installed_line(pack: Manifest, status: Status, t: Translator) -> str:
    version = str(pack.version)
    if status == "waiting":
        return t(
            "Rule update {version} is installed and takes effect on {date}.",
            version=version,
            date=pack.valid_from,
        )
    return t("Rule update {version} is installed and in use.", version=version)


def cancelled_line(waiting: Manifest, new: Manifest, t: Translator) -> str:
    return t(
        "Rule update {version} was to take effect on {date}. With {new} installed, it never will.",
        version=str(waiting.version),
        date=waiting.valid_from,
        new=str(new.version),
    )


def successor_line(successor: Manifest, t: Translator) -> str:
    return t(
        "Rule update {version}, installed earlier, will replace it with all its own rules.",
        version=str(successor.version),
    )


def status_name(status: Status, t: Translator) -> str:
    return {
        "in-use": t("In use"),
        "expired": t("Expired, still in use"),
        "waiting": t("Waiting for its date"),
        "replaced": t("Replaced"),
        "damaged": t("Damaged"),
    }[status]


def change_name(how: How, t: Translator) -> str:
    return {
        "added": t("Added"),
        "removed": t("Removed"),
        "changed": t("Changed"),
        "translated": t("Translation changed"),
    }[how]


def changed_kind_name(kind: Kind, t: Translator) -> str:
    return {
        "procedure": t("Procedure"),
        "summary": t("Summary"),
        "table": t("Table"),
        "form": t("Form"),
        "figure": t("Value used by a calculator"),
        "document": t("Document"),
        "term": t("Glossary"),
        "fact": t("Known about the train"),
        "combination": t("Faults that combine"),
        "contact": t("Contact"),
        "complement": t("Clauses that go together"),
    }[kind]
