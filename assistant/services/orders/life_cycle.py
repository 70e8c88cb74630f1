"""The life cycle of orders. Each change is written together with its journal entry.

Orders come and go in French, as they are stored; `shown` gives one in another language.
"""

import datetime
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress

from msgspec.structs import replace

from assistant.base.clock import Clock
from assistant.base.messages import InputError, Message, StorageError, shortened
from assistant.base.schema import Language
from assistant.orders.definition import Field, Form
from assistant.orders.filling import FormError, cautions, same_code, validated
from assistant.orders.order import Confirmation, Order, Side
from assistant.orders.revocation import named_for_other_train, revoked_by
from assistant.services.forms import Forms
from assistant.services.in_force import InForce
from assistant.services.journal.recording import Journal
from assistant.services.live_settings import LiveSettings
from assistant.services.orders.drafts import Drafts
from assistant.services.orders.identification import Identifications
from assistant.services.orders.order_text import content_line, link_name, order_name
from assistant.services.rules_in_effect import RulesInEffect
from assistant.store.database import Database
from assistant.store.faults import Fault
from assistant.store.orders import OrderTable

# The program's own caution, not a rule: after this long the situation may be another.
_READ_BACK_HOLDS = datetime.timedelta(minutes=30)


class Orders:
    def __init__(
        self,
        database: Database,
        settings: LiveSettings,
        rules: RulesInEffect,
        forms: Forms,
        journal: Journal,
        drafts: Drafts,
        identifications: Identifications,
        on_confirmed: Callable[[Order], None],
        now: Clock,
    ) -> None:
        self._database = database
        self._settings = settings
        self._rules = rules
        self._forms = forms
        self._journal = journal
        self._drafts = drafts
        self._identifications = identifications
        self._on_confirmed = on_confirmed
        self._now = now
        self._table = OrderTable(database)

    def find(self, order_id: str) -> Order | None:
        return self._table.find(order_id)

    def shown(self, order: Order, language: Language | None = None) -> Order:
        return replace(order, form=self._forms.shown(order.form, language))

    def in_force(self) -> list[Order]:
        """The active network's orders in force, in the interface's language, oldest first."""
        network = self._settings.current.network
        return [self.shown(each) for each in self._table.in_force() if each.network == network]

    def in_force_anywhere(self) -> list[Order]:
        """The orders in force on both networks, issued or received."""
        return [self.shown(each) for each in self._table.in_force()]

    def restrictions(self) -> list[InForce]:
        """The restrictions of orders received here. Issued orders bind other people's trains."""
        received = map(self.shown, self._table.received_in_force())
        return [
            InForce(
                limit, order_name(order), order.network, order.train, done.at, "order", order.id
            )
            for order in received
            if (done := order.confirmation)
            for limit in order.restrictions()
        ]

    def new(
        self,
        form_id: str,
        prefill: Mapping[str, str] | None = None,
        demands: Sequence[str] = (),
        fault: Fault | None = None,
    ) -> Order:
        """A prefilled draft. It enters the register when it is first saved."""
        side: Side = "issuer" if self._settings.current.role == "signaller" else "receiver"
        return self._drafts.new(form_id, prefill or {}, side, demands, fault)

    def repeat(self, order: Order) -> Order:
        return self._drafts.repeat_of(order)

    def revocation_of(self, order: Order) -> Order:
        """The draft of the order that revokes this one once it is confirmed."""
        return self._drafts.revocation_of(order)

    def known_receiver(self, order: Order) -> dict[str, str]:
        """At a fault, a train's further order goes to whoever confirmed its first."""
        known = self._drafts.known_receiver(order)
        earlier = self._table.of_fault(order.fault_id) if order.fault_id else []
        for each in reversed(earlier):
            is_same_train = each.status == "in-force" and same_code(each.train, order.train)
            if each.confirmation and (is_same_train or not known["function"]):
                known["function"] = known["function"] or each.confirmation.function
                known["name"] = known["name"] or (each.confirmation.name if is_same_train else "")
        return known

    def prepared(self, draft: Order) -> Order:
        """Enter a new draft in the register, ready to be read back if it is complete."""
        saved = self.save_draft(draft, draft.values)
        with suppress(FormError):
            return self.read_back(saved)
        return saved

    def save_draft(self, order: Order, typed: Mapping[str, str]) -> Order:
        """Writes only what differs from `order`, so that another window's corrections stay.

        An order that is changed after its read-back must be read back again.
        """
        t = self._rules.t
        with self._database.write():
            stored = self._unconfirmed(order)
            values = _with_changes((stored or order).values, order.values, typed)
            draft = replace(stored or order, values=values, status="draft")
            if stored is None:
                return self._save(draft, t("draft begun"))
            if stored.status != "draft":
                return self._save(draft, t("being corrected after the read-back"))
            self._table.save(draft)
            return draft

    def form_to_fill(self, order: Order) -> Form:
        """The form in the interface's language. An issuer may leave the identification empty."""
        form = self._forms.shown(order.form)
        if not (field := _issued_field(order)):
            return form
        hint = self._rules.t("Leave it empty to get the next one.")
        return form.with_field_changed(field.id, required=False, hint=hint)

    def check(self, order: Order) -> None:
        """Raises FormError for an incomplete or contradictory order."""
        form = self.form_to_fill(order)
        validated(form, order.values)
        quoted = form.holding("revoked") if order.side == "issuer" else None
        if quoted and (other := named_for_other_train(order, self._table.in_force())):
            fault = Message("That order is for train {train}.", train=shortened(other.train))
            raise FormError([(quoted, fault)])

    def reopen(self, order: Order) -> Order:
        """Turn a read-back into a draft again, to correct it."""
        return self.save_draft(order, order.values)

    def read_back(self, order: Order) -> Order:
        """Raises FormError. An issuer's order gets its identification here."""
        with self._database.write():
            valid = self._validated(order)
            ready = replace(
                valid,
                status="read-back",
                read_back_at=self._now(),
                to_revoke=frozenset(each.id for each in self.would_revoke(valid)),
            )
            return self._save(ready, self._rules.t("read back, not yet transmitted"))

    def would_revoke(self, order: Order) -> list[Order]:
        return revoked_by(order, self._table.in_force())

    def why_read_again(self, order: Order) -> Message | None:
        """Why this read-back can no longer be confirmed. None while it can."""
        if order.to_revoke != {each.id for each in self.would_revoke(order)}:
            return Message(
                "The orders that this one revokes have changed since its read-back. "
                "Check them, and read it back again."
            )
        read_at = order.read_back_at or order.created_at
        if abs(self._now() - read_at) > _READ_BACK_HOLDS:
            return Message(
                "This read-back dates from {time}. Check that the order still applies, "
                "and read it back again.",
                time=read_at,
            )
        return None

    def confirm(self, order: Order, name: str, function: str) -> Order:
        """Confirm the order as it was shown, with the name and function of the receiver."""
        self._need_a_record()
        if not name.strip():
            raise InputError("Enter the recipient’s name.", field="name")
        if not function.strip():
            raise InputError("Enter the recipient’s function.", field="function")
        confirmation = Confirmation(self._now(), name.strip(), function.strip())
        with self._database.write():
            stored = self._unconfirmed(order)
            if not stored or stored.status != "read-back" or stored.values != order.values:
                raise InputError("Read the order back, as it now stands, before confirming it.")
            if reason := self.why_read_again(order):
                raise InputError("{cause}", cause=reason)
            event = self._rules.t("confirmed by {name}, {function}", name=name, function=function)
            return self._close(stored, confirmation, event)

    def complete(self, order: Order) -> Order:
        """Closes a form that is not read back, such as a label. Raises FormError."""
        if order.form.read_back:
            raise InputError("Read the order back, as it now stands, before confirming it.")
        self._need_a_record()
        with self._database.write():
            done = Confirmation(self._now())
            return self._close(self._validated(order), done, self._rules.t("completed"))

    def carry_out(self, order: Order) -> Order:
        with self._database.write():
            stored = self._stored(order)
            if stored.status != "in-force":
                raise InputError("This order is not in force.")
            if not stored.can_be_carried_out:
                raise InputError("This order holds until another order revokes it.")
            ended = replace(stored, status="carried-out", ended_at=self._now())
            return self._save(ended, self._rules.t("carried out"))

    def mark_incident(self, order: Order) -> Order:
        with self._database.write():
            marked = replace(self._stored(order), incident_at=self._now())
            return self._save(marked, self._rules.t("marked as part of an incident"))

    def why_kept(self, order: Order) -> Message | None:
        """Why the order must be kept. None when it may be removed."""
        if order.status == "in-force":
            return Message("An order in force cannot be removed.")
        until = order.kept_until(self._forms.keeping)
        if until and self._now() < until:
            return Message("It must be kept until {time}.", time=until)
        return None

    def remove(self, order: Order) -> None:
        """The journal keeps its entries."""
        with self._database.write():
            if stored := self._table.find(order.id):
                if reason := self.why_kept(stored):
                    raise InputError("{cause}", cause=reason)
                self._table.delete(stored.id)
                self._record(stored, self._rules.t("removed from the register"))

    def _validated(self, order: Order) -> Order:
        stored = self._unconfirmed(order) or order
        # First, so that an order that is refused uses up no identification.
        self.check(order)
        shown, values = self.shown(order), dict(order.values)
        if field := _issued_field(shown):
            self._need_a_record()
            if order.identification:
                self._identifications.claim(order.id, field, order.identification)
            else:
                values[field.id] = self._identifications.give_next(order.id)
        return replace(stored, values=validated(shown.form, values))

    def _close(self, order: Order, confirmation: Confirmation, event: str) -> Order:
        t, now = self._rules.t, confirmation.at
        given = {"receiver": confirmation.name, "receiver-function": confirmation.function}
        signed = {f.id: text for f in order.form.fields if (text := given.get(f.holds or ""))}
        revoked, lasts = self.would_revoke(order), order.form.ends != "confirmation"
        closed = replace(
            order,
            values=order.values | signed,
            status="in-force" if lasts else "completed",
            confirmation=confirmation,
            ended_at=None if lasts else now,
            revokes=tuple(each.link for each in revoked),
        )
        self._save(closed, f"{event} · {content_line(self.shown(closed), t)}")
        for caution in cautions(self.shown(closed).form, closed.values):
            self._record(closed, t("confirmed despite: {question}", question=caution.text))
        for each in revoked:
            ended = replace(each, status="revoked", ended_at=now, revoked_by=closed.link)
            self._save(ended, t("revoked by {order}", order=link_name(closed.link, t)))
        self._on_confirmed(closed)
        return closed

    def _need_a_record(self) -> None:
        if self._database.is_stand_in:
            raise StorageError("Nothing can be recorded on this device now. Use a paper form.")

    def _stored(self, order: Order) -> Order:
        if stored := self._table.find(order.id):
            return stored
        raise InputError("This order is no longer in the register.")

    def _unconfirmed(self, order: Order) -> Order | None:
        stored = self._table.find(order.id)
        if (stored or order).confirmation:
            raise InputError("A confirmed order cannot be changed.")
        return stored

    def _save(self, order: Order, event: str) -> Order:
        self._table.save(order)
        self._record(order, event)
        return order

    def _record(self, order: Order, event: str) -> None:
        self._journal.record(
            "order",
            f"{order_name(self.shown(order))} · {event}",
            network=order.network,
            train=order.train,
            details={
                "order": order.id,
                "form": order.form.id,
                "status": order.status,
                "values": order.values,
            }
            | ({"fault": order.fault_id} if order.fault_id else {}),
        )


def _with_changes(
    stored: Mapping[str, str], before: Mapping[str, str], typed: Mapping[str, str]
) -> dict[str, str]:
    changed = {key for key in (*before, *typed) if before.get(key) != typed.get(key)}
    kept = {key: value for key, value in stored.items() if key not in changed}
    return kept | {key: value for key, value in typed.items() if key in changed}


def _issued_field(order: Order) -> Field | None:
    """The identification, where this desk gives it."""
    return order.form.holding("identification") if order.side == "issuer" else None
