"""What the window, the terminal and the paper say about an order."""

from msgspec import Struct

from assistant.base.messages import shortened
from assistant.language.translator import Translator
from assistant.orders.definition import Field
from assistant.orders.order import Link, Order
from assistant.orders.speech import spoken
from assistant.orders.writing import written


class ReadBackLine(Struct, frozen=True):
    field: Field
    # Both are empty for a tick box, whose label is the instruction.
    written: str
    spoken: str


def read_back_lines(order: Order, t: Translator) -> list[ReadBackLine]:
    """A line for each field that is ticked or filled, in the order of the form."""
    lines = []
    for field in order.form.fields:
        if value := order.values.get(field.id):
            text = written(field, value, t.render)
            said = text if field.is_box else spoken(text, code=field.kind == "code")
            lines.append(ReadBackLine(field, text, said))
    return lines


def content_line(order: Order, t: Translator) -> str:
    """The instruction itself, without the head and foot of the form."""
    return " · ".join(
        t("{label}: {value}", label=line.field.label, value=line.written)
        if line.written
        else line.field.label
        for line in read_back_lines(order, t)
        if line.field.holds in (None, "revoked")
    )


def order_name(order: Order) -> str:
    return (
        f"{order.title} ({shortened(order.identification)})"
        if order.identification
        else order.title
    )


def link_name(link: Link, t: Translator) -> str:
    return f"{t.content(link.code, mark=False)} ({shortened(link.identification)})"


def status_name(order: Order, t: Translator) -> str:
    if not order.form.read_back and not order.confirmation:
        return t("Draft")
    return {
        "draft": t("Draft, not transmitted"),
        "read-back": t("Read back, not transmitted"),
        "in-force": t("In force"),
        "carried-out": t("Carried out"),
        "revoked": t("Revoked"),
        "completed": t("Confirmed") if order.form.read_back else t("Completed"),
    }[order.status]


def history_lines(order: Order, t: Translator) -> list[str]:
    lines = []
    if (done := order.confirmation) and done.name:
        who = {"name": done.name, "function": done.function}
        lines.append(t("Confirmed {time} by {name}, {function}.", time=done.at, **who))
    lines += [t("Revokes {order}.", order=link_name(link, t)) for link in order.revokes]
    if order.revoked_by:
        by = link_name(order.revoked_by, t)
        lines.append(t("Revoked {time} by {order}.", time=order.ended_at, order=by))
    if order.status == "carried-out":
        lines.append(t("Carried out {time}.", time=order.ended_at))
    if order.incident_at:
        lines.append(t("Marked as part of an incident {time}.", time=order.incident_at))
    return lines


def train_and_order(order: Order, t: Translator) -> str:
    return f"{train_name(order.train, t)} · {order_name(order)}"


def train_name(train: str, t: Translator) -> str:
    return t("Train {number}", number=shortened(train)) if train else t("No train number")
