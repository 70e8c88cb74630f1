"""The `faults` commands."""

from pathlib import Path

import click

from assistant.base.files import write_bytes
from assistant.base.messages import InputError
from assistant.base.schema import Network
from assistant.cli.console import NETWORK, OUTPUT, Console, network_filter, with_console
from assistant.services.desk.fault_text import fault_name, fault_nature, fault_span
from assistant.services.orders.order_text import train_and_order
from assistant.store.faults import Fault

_fault_id = click.argument("fault_id", metavar="ID")


@click.group(invoke_without_command=True)
@network_filter
@with_console
def faults(console: Console, network: Network | None) -> None:
    """List the desk's faults and closures, oldest first. Closed ones are included."""
    if click.get_current_context().invoked_subcommand is None:
        found = [each for each in console.app.faults.all() if network in (None, each.network)]
        lines = [_line(console, each) for each in found]
        console.show([_json(each) for each in found], lines or [console.t("No faults.")])


@faults.command("open")
@click.option("--network", type=NETWORK, required=True)
@click.option("--place", required=True, help="A name, or an abbreviation of the operator's list.")
@click.option("--element", required=True, help="What is at fault, such as “points 12”.")
@click.option("--section", default="", help="The section concerned.")
@click.option("--closure", is_flag=True, help="Record a closed track.")
@with_console
def open_fault(
    console: Console, network: Network, place: str, element: str, section: str, closure: bool
) -> None:
    """Open a fault."""
    particulars = {"place": place, "element": element, "section": section}
    for key in ("place", "element"):
        if not particulars[key].strip():
            raise InputError("This must be filled in.", field=key)
    if listed := console.app.operator_tables.place(place):
        particulars["place"] = listed.name
    with console.app.database.write():
        fault = console.app.faults.open(particulars, "closure" if closure else "fault", network)
    console.show(_json(fault), [_line(console, fault)])


@faults.command("close")
@_fault_id
@with_console
def close_fault(console: Console, fault_id: str) -> None:
    """Close a fault. Its restrictions end, and its orders stay in force."""
    app, t = console.app, console.t
    with app.database.write():
        was_over = app.fault_walks.is_over(fault_id)
        fault = app.fault_walks.close(fault_id)
    if not was_over:
        console.warn(t("The checks for the end of this fault were not made here."))
    for order in app.overviews.orders_of(fault):
        if order.status == "in-force":
            name = train_and_order(app.orders.shown(order), t)
            console.warn(t("Still in force: {order}", order=name))
    console.show(_json(fault), [_line(console, fault)])


@faults.command("report")
@_fault_id
@click.option("--pdf", type=OUTPUT, required=True, help="The file to write.")
@with_console
def report_fault(console: Console, fault_id: str, pdf: Path) -> None:
    """Print a fault's whole history."""
    write_bytes(pdf, console.app.handover.report_pdf(fault_id))
    shown = {"id": fault_id, "file": click.format_filename(pdf)}
    console.show(shown, [console.t("Written: {file}", file=shown["file"])])


def _line(console: Console, fault: Fault) -> str:
    t = console.t
    parts = (fault_name(fault, t), fault_nature(fault, t), fault_span(fault, console.app.now(), t))
    return f"{fault.id}  {fault.network}  " + " · ".join(parts)


def _json(fault: Fault) -> dict[str, object]:
    names = ("id", "network", "place", "element", "opened_at", "closed_at", "kind")
    section = fault.particulars.get("section", "")
    return {name: getattr(fault, name) for name in names} | {"section": section}
