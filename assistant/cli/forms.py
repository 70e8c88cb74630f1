"""The commands `forms`, `form` and `orders`."""

from pathlib import Path

import click

from assistant.base.files import write_bytes
from assistant.base.messages import InputError, shortened
from assistant.base.schema import Network
from assistant.cli.console import OUTPUT, Console, network_filter, with_console
from assistant.orders.definition import Field, Form, Paper
from assistant.orders.filling import FormError, cautions
from assistant.orders.order import Order
from assistant.services.orders.order_text import status_name, train_and_order


@click.command()
@network_filter
@with_console
def forms(console: Console, network: Network | None) -> None:
    """List the forms and their fields."""
    _warn_of_faulty_files(console)
    found = [each for each in console.app.forms.all().values() if network in (None, each.network)]
    lines = (
        line
        for each in found
        for line in (
            f"{each.id}  {each.title}",
            *(f"    {field.key:<26}{field.label} ({field.kind})" for field in each.fields),
        )
    )
    console.show([_form_json(each) for each in found], lines)


@click.command()
@click.argument("form_id", metavar="ID")
@click.option("--set", "pairs", multiple=True, metavar="KEY=VALUE", help="Fill in a field.")
@click.option("--pdf", type=OUTPUT, required=True, help="The file to write.")
@click.option("--paper", type=click.Choice(["A4", "A5"], case_sensitive=False))
@with_console
def form(
    console: Console, form_id: str, pairs: tuple[str, ...], pdf: Path, paper: Paper | None
) -> None:
    """Print a form: blank, or checked and filled with --set."""
    _warn_of_faulty_files(console)
    values = _values(pairs)
    try:
        write_bytes(pdf, console.app.forms.pdf(form_id, values, paper=paper))
    except FormError as error:
        faults = (
            f"{field.key} ({field.label}): {console.t.render(cause)}"
            for field, cause in error.faults
        )
        raise InputError("The form is refused.\n{faults}", faults="\n".join(faults)) from None
    if values:
        for caution in cautions(
            console.app.forms.get(form_id), console.app.forms.validate(form_id, values)
        ):
            console.warn(caution.text)
    shown = {"id": form_id, "file": click.format_filename(pdf), "filled": bool(values)}
    console.show(shown, [console.t("Written: {file}", file=shown["file"])])


@click.command()
@network_filter
@click.option("--train", help="Only this train.")
@click.option("--handover", type=OUTPUT, help="Also write the hand-over sheet to this PDF file.")
@with_console
def orders(
    console: Console, network: Network | None, train: str | None, handover: Path | None
) -> None:
    """List the register of orders, those in force first. Default: the active network."""
    app, t = console.app, console.t
    if handover:
        write_bytes(handover, app.handover.pdf(network))
    found = [app.orders.shown(each) for each in app.register.orders(network, train)]
    lines = [f"{train_and_order(each, t)} · {status_name(each, t)}" for each in found]
    console.show([_order_json(each) for each in found], lines or [t("No orders.")])


def _values(pairs: tuple[str, ...]) -> dict[str, str]:
    values: dict[str, str] = {}
    for pair in pairs:
        key, equals, value = pair.partition("=")
        if not equals:
            raise InputError("Write “{text}” as KEY=VALUE.", field="set", text=shortened(pair))
        if key.strip() in values:
            raise InputError("“{key}” appears twice.", field="set", key=shortened(key))
        values[key.strip()] = value
    return values


def _warn_of_faulty_files(console: Console) -> None:
    if files := ", ".join(console.app.forms.faulty_files):
        console.warn(
            console.t(
                "Faulty form definitions are left out: {files}. Run “railrules check”.", files=files
            )
        )


def _form_json(form: Form) -> dict[str, object]:
    return {
        "id": form.id,
        "network": form.network,
        "title": form.title,
        "edition": form.edition,
        "cites": form.cites,
        "own": form.own,
        "fields": [_field_json(field) for field in form.fields],
    }


def _field_json(field: Field) -> dict[str, object]:
    names = ("key", "id", "number", "label", "kind", "required", "under")
    return {name: getattr(field, name) for name in names} | {"options": list(field.options)}


def _order_json(order: Order) -> dict[str, object]:
    names = ("id", "network", "title", "train", "identification", "status", "side", "values")
    return {name: getattr(order, name) for name in names} | {
        "form": order.form.id,
        "created_at": order.created_at,
        "confirmation": order.confirmation,
        "ended_at": order.ended_at,
        "incident": order.incident_at is not None,
        "revokes": [link.id for link in order.revokes],
        "revoked_by": order.revoked_by.id if order.revoked_by else None,
        "fault": order.fault_id or None,
    }
