"""What a signaller hands over at the end of a shift, and a fault's whole history."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from assistant.base.clock import Clock
from assistant.base.messages import InputError, StaleError, shortened
from assistant.base.schema import Language, Network
from assistant.orders.order import Order
from assistant.services.desk.fault_text import fault_name, fault_nature
from assistant.services.desk.faults import Faults
from assistant.services.desk.overview import Overviews
from assistant.services.in_force import InForce
from assistant.services.journal.recording import Journal
from assistant.services.live_settings import LiveSettings
from assistant.services.orders import order_text
from assistant.services.orders.life_cycle import Orders
from assistant.services.orders.register import Register
from assistant.services.rule_text import network_name, restriction_line
from assistant.services.rules_in_effect import RulesInEffect
from assistant.store.database import Database
from assistant.store.faults import Fault

_LONGEST_NAME = 80


@dataclass(frozen=True)
class Item:
    heading: str
    lines: list[str] = field(default_factory=list)
    # What the relief must not overlook. It comes before the lines.
    warnings: list[str] = field(default_factory=list)
    # What bars every train. It comes first of all.
    bans: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Part:
    title: str
    items: list[Item]
    # What it says when it has no item.
    nothing: str


class Handover:
    def __init__(
        self,
        database: Database,
        settings: LiveSettings,
        rules: RulesInEffect,
        journal: Journal,
        faults: Faults,
        overviews: Overviews,
        orders: Orders,
        register: Register,
        unattached: Callable[[Network], list[InForce]],
        now: Clock,
    ) -> None:
        self._database = database
        self._settings = settings
        self._rules = rules
        self._journal = journal
        self._faults = faults
        self._overviews = overviews
        self._orders = orders
        self._register = register
        self._unattached = unattached
        self._now = now

    def parts(self, network: Network | None = None) -> list[Part]:
        """Faults, closures and protections first, then the orders."""
        t, network = self._rules.t, network or self._settings.current.network
        barred = self._overviews.barred()
        faults = self._faults.open_ones(network)
        faults.sort(key=lambda each: each.kind != "closure" and each.id not in barred)
        loose = [self._limited(each.origin, [each]) for each in self._unattached(network)]
        in_force = self._register.in_force(network)
        unsent = [each for each in self._register.unconfirmed(network) if each.form.read_back]
        return [
            Part(
                t("Faults and closures"), [self._fault(each) for each in faults], t("None is open.")
            ),
            *([Part(t("Restrictions without a fault"), loose, "")] if loose else []),
            Part(t("Orders in force"), [self._order(each) for each in in_force], t("No orders.")),
            Part(t("Not transmitted"), [self._order(each) for each in unsent], t("No orders.")),
        ]

    def acknowledge(self, shown: list[Part], name: str) -> None:
        """The relief takes over what was shown, and is the desk's signaller from now on."""
        t, name = self._rules.t, " ".join(name.split())
        if not name:
            raise InputError("Enter the name of the relief.", field="name")
        if len(name) > _LONGEST_NAME:
            raise InputError("The limit is {limit} characters.", field="name", limit=_LONGEST_NAME)
        with self._database.write():
            if self.parts() != shown:
                raise StaleError
            event = t(
                "Hand-over from {leaving} to {relief}",
                leaving=self._settings.current.name or "–",
                relief=name,
            )
            listed = {part.title: [item.heading for item in part.items] for part in shown}
            counts = (t("{label}: {value}", label=k, value=len(v)) for k, v in listed.items())
            details = {"relief": name, "listed": listed}
            self._journal.record(
                "handover", " · ".join((event, *counts)), train="", details=details
            )
            for fault in self._faults.open_ones():
                self._faults.record(fault, event)
            self._settings.change({"name": name})

    def pdf(self, network: Network | None = None, language: Language | None = None) -> bytes:
        from assistant.printing.desk_sheet import desk_pdf

        with self._rules.speaking(language):
            t, name = self._rules.t, shortened(self._settings.current.name, _LONGEST_NAME)
            return desk_pdf(
                t("Hand-over sheet"), self._about(network), self.parts(network), t, name
            )

    def report_pdf(self, fault_id: str) -> bytes:
        """In the language of the interface, since the journal's entries cannot be translated."""
        from assistant.printing.desk_sheet import desk_pdf

        t, fault = self._rules.t, self._faults.get(fault_id)
        orders = [self._order(each, named=False) for each in self._overviews.orders_of(fault)]
        parts = [
            Part(fault_nature(fault, t), [self._fault(fault, whole=True)], ""),
            Part(t("Orders"), orders, t("No orders.")),
            Part(t("Journal"), list(self._history(fault)), ""),
        ]
        return desk_pdf(t("Fault report"), self._about(fault.network), parts, t)

    def _about(self, network: Network | None) -> str:
        t, settings = self._rules.t, self._settings.current
        as_of = t("As of {time}", time=self._now())
        parts = (settings.desk_location, network_name(network or settings.network, t), as_of)
        return " · ".join(filter(None, parts))

    def _fault(self, fault: Fault, *, whole: bool = False) -> Item:
        t, seen = self._rules.t, self._overviews.of(fault, None if whole else 0)
        span = [t("since {time}", time=fault.opened_at)]
        span += [t("closed at {time}", time=fault.closed_at)] if fault.closed_at else []
        lines = [" · ".join((fault_nature(fault, t), *span))]
        lines += [
            t("{label}: {value}", label=name, value=text or t("not noted"))
            for name, text in seen.particulars(t).items()
        ]
        lines += [f"{t('Still to do')} · {each.step.text} ({each.step.due})" for each in seen.to_do]
        trains = sorted(seen.trains, key=lambda each: fault.passages.index(each.passage))
        lines += [f"{order_text.train_name(e.passage.train, t)} · {e.line(t)}" for e in trains]
        closure = [t("Track closed")] if fault.kind == "closure" and not fault.closed_at else []
        item = self._limited(fault_name(fault, t), seen.restrictions)
        return replace(item, lines=lines, bans=[*closure, *item.bans])

    def _limited(self, heading: str, in_force: Sequence[InForce]) -> Item:
        t, limits = self._rules.t, [each.restriction for each in in_force]
        return Item(
            heading,
            warnings=[restriction_line(each, t) for each in limits if not each.bars_trains],
            bans=[restriction_line(each, t) for each in limits if each.bars_trains],
        )

    def _order(self, order: Order, *, named: bool = True) -> Item:
        t, shown = self._rules.t, self._orders.shown(order)
        lines = [order_text.content_line(shown, t), *order_text.history_lines(shown, t)]
        if not order.confirmation:
            lines.append(order_text.status_name(shown, t))
        fault = self._faults.find(order.fault_id) if named else None
        heading = (order_text.train_and_order(shown, t), fault_name(fault, t) if fault else "")
        return Item(" · ".join(filter(None, heading)), lines)

    def _history(self, fault: Fault) -> Iterator[Item]:
        t, days = self._rules.t, dict[str, list[str]]()
        for entry in self._journal.of_fault(fault.id):
            summary = entry.summary.removeprefix(f"{fault_name(fault, t)} · ")
            train = order_text.train_name(entry.train, t) if entry.train else ""
            line = " · ".join(filter(None, (t.time(entry.at, seconds=True), train, summary)))
            days.setdefault(t.date(entry.at.date()), []).append(line)
        return (Item(day, lines) for day, lines in days.items())
