"""What the window, the terminal and the paper say about a fault."""

import datetime

from assistant.base.messages import shortened
from assistant.language.translator import Translator
from assistant.rules.procedure import Particular
from assistant.store.faults import Fault


def particular_names(t: Translator) -> dict[Particular, str]:
    return {
        "place": t("Place"),
        "element": t("Element"),
        "section": t("Section concerned"),
        "last-movement": t("Last movement"),
        "protections": t("Protections set"),
        "told": t("Also told"),
    }


def fault_name(fault: Fault, t: Translator) -> str:
    place = shortened(fault.place, 60) or t("Place not noted")
    return " · ".join(filter(None, (place, shortened(fault.element, 60))))


def fault_nature(fault: Fault, t: Translator) -> str:
    title = t.content(fault.title, mark=False) if fault.title else ""
    if fault.kind == "closure":
        return " · ".join(filter(None, (t("Track closure"), title)))
    return title or t("Fault")


def fault_span(fault: Fault, now: datetime.datetime, t: Translator) -> str:
    """Such as "since 08:12 (1 h 05)"."""
    minutes = max(int(((fault.closed_at or now) - fault.opened_at).total_seconds()) // 60, 0)
    age = f"{minutes // 60} h {minutes % 60:02}" if minutes >= 60 else f"{minutes} min"
    start = t.moment(fault.opened_at, now.date())
    if fault.closed_at:
        return f"{start} – {t.moment(fault.closed_at, now.date())} ({age})"
    return f"{t('since {time}', time=start)} ({age})"
