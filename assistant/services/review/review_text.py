"""Phrases about reviews that the window, the terminal and the paper share."""

from collections import Counter
from collections.abc import Sequence

from assistant.base.messages import Message
from assistant.language.translator import LANGUAGE_NAMES, Translator
from assistant.services.review.reviews import Standing, State


def approval_line(standing: Standing, t: Translator) -> str:
    if not (decision := standing.decision):
        return t("Not approved by any railway")
    name, date = decision.by, decision.date
    if standing.state == "changed":
        return t("Not approved: changed since {name} reviewed it on {date}", name=name, date=date)
    if standing.state == "rejected":
        return t("Rejected by {name} on {date}", name=name, date=date)
    return t("Approved by {name} on {date}", name=name, date=date)


def missing_approval(standing: Standing) -> Message:
    return Message(
        "“{id}” needs an approval ({language}).",
        id=standing.item.id,
        language=LANGUAGE_NAMES[standing.language],
    )


def state_name(state: State, t: Translator) -> str:
    return {
        "unreviewed": t("Unreviewed"),
        "approved": t("Approved"),
        "changed": t("Changed"),
        "rejected": t("Rejected"),
    }[state]


def progress_line(standings: Sequence[Standing], t: Translator) -> str:
    counts = Counter(each.state for each in standings)
    return t(
        "Approved: {approved} of {total} · Changed: {changed} · Rejected: {rejected}",
        approved=counts["approved"],
        total=len(standings),
        changed=counts["changed"],
        rejected=counts["rejected"],
    )
