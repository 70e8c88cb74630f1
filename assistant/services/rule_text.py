"""Phrases that the window, the terminal and the paper share."""

from collections.abc import Collection, Iterable, Sequence

from assistant.base.schema import Network, Role
from assistant.language.translator import Translator
from assistant.rules.complements import Pairing
from assistant.rules.procedure import Restriction, StepKind
from assistant.rules.reference import Contact, SpecialRailway
from assistant.rules.restrictions import Limits
from assistant.rules.rulebook import Rulebook


def network_name(network: Network, t: Translator) -> str:
    return t("CFF (Switzerland)") if network == "ch" else t("SNCF Réseau (France)")


def role_name(role: Role, t: Translator, network: Network = "ch") -> str:
    if network == "fr":
        # SNCF Réseau has its own names, which read here as they do in its procedures.
        french = "Conducteur" if role == "driver" else "Agent-circulation"
        name = t.content(french, mark=False)
        if name != french or t.language == "fr":
            return name
    return t("Driver") if role == "driver" else t("Signaller")


def other_role_note(roles: Collection[Role], own: Role, t: Translator, network: Network) -> str:
    """Says whose procedure this is. Empty where it is the user's own."""
    if not roles or own in roles:
        return ""
    return t("For another role: {role}", role=role_name(next(iter(roles)), t, network))


def only_for_note(railway: SpecialRailway | None, t: Translator) -> str:
    """Says that a rule is not one of the main line. Empty where it is."""
    notes = {
        "tramway": t("For tramways only."),
        "rack": t("For rack railways only."),
        "steam": t("For steam traction only."),
    }
    return notes[railway] if railway else ""


def step_kind_name(kind: StepKind, t: Translator) -> str:
    return {
        "question": t("Question"),
        "action": t("Action"),
        "observation": t("Observe"),
        "warning": t("Warning"),
        "outcome": t("Outcome"),
        "referral": t("Referral"),
    }[kind]


def limits_line(limits: Limits, t: Translator) -> str:
    """Such as "40 km/h · no further than the next station". Empty when nothing limits."""
    parts = [
        f"{limits.vmax_kmh}\u00a0km/h" if limits.vmax_kmh else "",
        t("Running on sight") if limits.on_sight else "",
        t("Do not go on") if limits.stop and not limits.stop_at else "",
        *(t("No further than: {place}", place=place) for place in limits.stop_at),
    ]
    return " · ".join(filter(None, parts))


def restriction_headline(restriction: Restriction, t: Translator) -> str:
    places = (restriction.stop_at,) if restriction.stop_at else ()
    own = Limits(restriction.vmax_kmh, restriction.on_sight, restriction.stop, places)
    return " · ".join(filter(None, (limits_line(own, t), restriction.condition)))


def restriction_scope(restriction: Restriction) -> str:
    return ", ".join(filter(None, (restriction.where, restriction.until)))


def restriction_line(restriction: Restriction, t: Translator) -> str:
    hours = restriction.within_hours
    parts = (
        restriction_headline(restriction, t),
        restriction_scope(restriction),
        t("{hours} h at most", hours=hours) if hours else "",
    )
    return ", ".join(filter(None, parts))


def contact_line(contact: Contact) -> str:
    holds_for = f" ({contact.holds_for})" if contact.holds_for else ""
    return f"{contact.number}{holds_for}"


def pairing_line(pairing: Pairing, book: Rulebook, t: Translator) -> str:
    base, clauses = book.citation(pairing.base), ", ".join(map(book.citation, pairing.clauses))
    if pairing.replaces:
        line = t("{base} is replaced by {clauses}, which governs.", base=base, clauses=clauses)
    else:
        line = t("{base} is completed by {clauses}. Both texts apply.", base=base, clauses=clauses)
    return " ".join([line, *pairing.notes])


def pairing_lines(cites: Iterable[str], book: Rulebook, t: Translator) -> list[str]:
    return [pairing_line(each, book, t) for each in book.pairings(cites)]


def edition_warnings(
    cites: Sequence[str], outdated: Collection[str], book: Rulebook, t: Translator
) -> list[tuple[str, str]]:
    """Title and text of each reason to distrust a statement that rests on these clauses."""
    warnings = []
    if changed := [book.citation(ref) for ref in cites if ref in outdated]:
        text = t(
            "Your copy of {clauses} differs from the wording this was written from. "
            "Follow the official text.",
            clauses=", ".join(changed),
        )
        warnings.append((t("The rule has changed"), text))
    if book.is_superseded(cites):
        warnings.append((t("Superseded"), t("A newer edition replaces this rule.")))
    return warnings


def disclaimer(t: Translator) -> str:
    return t(
        "No railway has approved or reviewed railrules. Its procedures and translations are "
        "model-written, and the French text governs the translations. It gives no authority and "
        "transmits nothing: the official rules and the signaller’s orders always come first."
    )
