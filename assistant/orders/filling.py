"""From what was typed to a complete and consistent form.

Values are text, by field id. Once read, a date is 2026-12-21, a time 10:05, a ticked box "yes",
and an empty field is absent.
"""

import re
import unicodedata
from collections.abc import Iterator, Mapping

from assistant.base.messages import InputError, Message, shortened
from assistant.base.numbers import parse_count, parse_date, parse_number, parse_time, without_unit
from assistant.orders.definition import NO, YES, Caution, Check, Field, Form

Values = dict[str, str]
Faults = list[tuple[Field, Message]]

LONGEST_TEXT = 100_000
_FASTEST = 999
_ANSWERS = {
    **dict.fromkeys(("yes", "oui", "ja", "si", "sì", "x", "true", "1"), YES),
    **dict.fromkeys(("no", "non", "nein", "false", "0"), NO),
}


class FormError(InputError):
    """Every field at fault, in the form's order. The message names the first."""

    def __init__(self, faults: Faults) -> None:
        first, cause = faults[0]
        super().__init__("{name}: {cause}", field=first.id, name=first.name, cause=cause)
        self.faults = faults


def by_id(form: Form, given: Mapping[str, str]) -> Values:
    """The same values, where some are given by printed number."""
    values: Values = {}
    for key, value in given.items():
        field = _field_of(form, key)
        if field.id in values:
            raise InputError("“{key}” appears twice.", key=field.key)
        values[field.id] = value
    return values


def validated(form: Form, typed: Mapping[str, str], *, complete: bool = True) -> Values:
    """Raises FormError. With `complete` false, fields may be left to fill in by hand."""
    values: Values = {}
    faults: dict[str, Message] = {}
    for field in form.fields:
        try:
            if value := read_value(field, typed.get(field.id, "")):
                values[field.id] = value
        except InputError as error:
            faults[field.id] = error.message
            values[field.id] = typed[field.id]
    for field_id, message in _rule_faults(form, values) if complete else ():
        faults.setdefault(field_id, message)
    if faults:
        raise FormError([(field, faults[field.id]) for field in form.fields if field.id in faults])
    return values


def read_value(field: Field, typed: str) -> str:
    if len(typed) > LONGEST_TEXT:
        raise InputError("The limit is {limit} characters.", limit=LONGEST_TEXT)
    text = unicodedata.normalize("NFC", typed.replace("\r\n", "\n")).strip()
    if not text:
        return ""
    if field.is_box:
        return _box(field, text)
    match field.kind:
        case "number":
            # Kept as typed, with the writer's own decimal mark.
            text = without_unit(text, field.shown_unit)
            parse_number(text)
        case "count":
            return str(parse_count(text, unit=field.shown_unit))
        case "speed":
            return _speed(text)
        case "date":
            return parse_date(text).isoformat()
        case "time":
            return f"{parse_time(text):%H:%M}"
    return text


def prefill_faults(form: Form, prefill: Mapping[str, str]) -> list[Message]:
    faults = []
    for key, value in prefill.items():
        try:
            field = _field_of(form, key)
        except InputError as error:
            faults.append(error.message)
            continue
        if field.is_box:
            faults.append(Message("“{key}” is a box, and no box is ever prefilled.", key=key))
            continue
        try:
            read_value(field, value)
        except InputError as error:
            faults.append(Message("{name}: {cause}", name=key, cause=error.message))
    return faults


def cautions(form: Form, values: Values) -> list[Caution]:
    """What to question about validated values."""
    given = {field.id for field in form.fields if _is_given(field, values)}
    return [
        each
        for each in form.cautions
        if given.issuperset(each.given)
        and given.isdisjoint(each.empty)
        and all(int(values.get(key, 0)) > limit for key, limit in each.above.items())
    ]


def same_code(one: str, other: str) -> bool:
    return plain_code(one) == plain_code(other)


def plain_code(code: str) -> str:
    """Case, spaces and dashes are not heard on the radio. Leading zeros are."""
    return re.sub(r"[\s\-–]", "", code).casefold()


def _field_of(form: Form, key: str) -> Field:
    if field := form.find(key):
        return field
    raise InputError(
        "{form} has no field “{key}”. Its fields are: {keys}",
        form=form.id,
        key=shortened(key),
        keys=", ".join(each.key for each in form.fields),
    )


def _box(field: Field, text: str) -> str:
    if field.kind == "choice":
        if text not in field.options:
            raise InputError("Choose one of: {options}", options=", ".join(field.options))
        return text
    answer = _ANSWERS.get(text.casefold())
    if answer is None:
        raise InputError("“{text}” is neither yes nor no.", text=shortened(text))
    return "" if field.kind == "tick" and answer == NO else answer


def _speed(text: str) -> str:
    speed = parse_count(text, unit="km/h")
    if not 0 < speed <= _FASTEST:
        raise InputError("Enter a speed from 1 to {limit} km/h.", limit=_FASTEST)
    return str(speed)


def _rule_faults(form: Form, values: Values) -> Iterator[tuple[str, Message]]:
    fields = {field.id: field for field in form.fields}
    for field in form.fields:
        if field.under and values.get(field.under) != YES:
            if field.id in values:
                box = fields[field.under].name
                yield (
                    field.id,
                    Message("This goes with “{box}”: tick that, or clear this.", box=box),
                )
        elif field.id not in values and _is_needed(field, values):
            yield field.id, _missing(field)
    for section in form.sections:
        for check in section.checks:
            if not check.when or values.get(check.when) == YES:
                yield from _check_faults(check, fields, values)
    own, revoked = form.holding("identification"), form.holding("revoked")
    quoted = values.get(revoked.id) if revoked else None
    if own and revoked and quoted and same_code(quoted, values.get(own.id, "")):
        yield revoked.id, Message("An order cannot revoke itself.")


def _is_needed(field: Field, values: Values) -> bool:
    return values.get(field.unless) != YES if field.unless else field.required


def _missing(field: Field) -> Message:
    if field.kind == "tick":
        return Message("This box must be ticked.")
    return Message("Tick one answer.") if field.is_box else Message("This must be filled in.")


def _check_faults(
    check: Check, fields: Mapping[str, Field], values: Values
) -> Iterator[tuple[str, Message]]:
    ids = check.at_least_one or check.at_most_one or ()
    given = [each for each in ids if _is_given(fields[each], values)]
    if check.at_least_one and not given:
        names = " / ".join(fields[each].name for each in ids)
        yield ids[0], Message("One of these is needed: {fields}", fields=names)
    if check.at_most_one and len(given) > 1:
        yield given[1], Message("This contradicts “{other}”.", other=fields[given[0]].name)


def _is_given(field: Field, values: Values) -> bool:
    return values.get(field.id) == YES if field.kind == "yes-no" else field.id in values
