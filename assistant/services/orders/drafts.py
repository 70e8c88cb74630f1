"""New drafts and what they start with. Nothing here is stored."""

import os
from collections.abc import Mapping, Sequence

from msgspec.structs import replace

from assistant.base.clock import Clock
from assistant.orders.definition import Form, Meaning
from assistant.orders.order import Order, Side
from assistant.services.forms import Forms
from assistant.services.live_settings import LiveSettings
from assistant.services.rule_text import role_name
from assistant.services.rules_in_effect import RulesInEffect
from assistant.store.faults import Fault


class Drafts:
    def __init__(
        self, settings: LiveSettings, rules: RulesInEffect, forms: Forms, now: Clock
    ) -> None:
        self._settings = settings
        self._rules = rules
        self._forms = forms
        self._now = now

    def new(
        self,
        form_id: str,
        prefill: Mapping[str, str],
        side: Side,
        demands: Sequence[str] = (),
        fault: Fault | None = None,
    ) -> Order:
        """A receiver writes what is dictated, so `demands` bind the issuer alone."""
        demands = tuple(demands) if side == "issuer" else ()
        form = self._forms.for_order(form_id, demands)
        there = {f.id: fault.location for f in form.fields if fault and f.place == "fault"}
        draft = replace(self._begun(form, {**there, **prefill}, side), demands=demands)
        return replace(draft, fault_id=fault.id, fault_location=fault.location) if fault else draft

    def _begun(self, form: Form, prefill: Mapping[str, str], side: Side) -> Order:
        known = self._known(side)
        values = {field.id: known.get(field.holds, "") for field in form.fields if field.holds}
        for key, value in prefill.items():
            if (field := form.find(key)) and not field.is_box:
                values[field.id] = value
        filled = {key: value for key, value in values.items() if value}
        return Order(os.urandom(8).hex(), form, side, self._now(), filled)

    def repeat_of(self, order: Order) -> Order:
        """The same instruction, without anything that belongs to the first train or its moment."""
        draft = self.filled_like(self.new(order.form.id, {}, order.side, order.demands), order)
        plain = self._forms.get(order.form.id, "fr")
        # Nothing has been checked anew, so what a step demanded is to be given again.
        return replace(draft, values={k: v for k, v in draft.values.items() if plain.find(k)})

    def filled_like(self, draft: Order, model: Order) -> Order:
        lasting = (field for field in draft.form.fields if not field.momentary)
        same = {field.id for field in lasting if field.holds in (None, "issuer-location")}
        own = {key: value for key, value in draft.values.items() if key not in same}
        kept = {key: value for key, value in model.values.items() if key in same}
        return replace(draft, values=own | kept)

    def revocation_of(self, order: Order) -> Order:
        form = self._forms.revocation(order.network)
        named = {"revoked": order.identification, "train": order.train}
        prefill = {field.id: named[field.holds] for field in form.fields if field.holds in named}
        return replace(self._begun(form, prefill, order.side), fault_id=order.fault_id)

    def known_receiver(self, order: Order) -> dict[str, str]:
        """The `name` and `function` to offer when the order is confirmed."""
        known = self._known(order.side)
        return {
            "name": order.value("receiver") or known.get("receiver", ""),
            "function": order.value("receiver-function") or known.get("receiver-function", ""),
        }

    def _known(self, side: Side) -> dict[Meaning, str]:
        self._settings.follow_duty()
        settings, now = self._settings.current, self._now()
        function = settings.function or role_name(settings.role, self._rules.t, settings.network)
        known: dict[Meaning, str] = {
            "date": now.strftime("%d.%m.%Y"),
            "time": now.strftime("%H:%M"),
            "author": settings.name,
            "author-function": settings.function,
        }
        if side == "issuer":
            known["issuer"], known["issuer-function"] = settings.name, function
            known["issuer-location"] = settings.desk_location
        else:
            # A desk deals with many trains, and must name each one itself.
            known["train"] = settings.train
            known["receiver"], known["receiver-function"] = settings.name, function
        return known
