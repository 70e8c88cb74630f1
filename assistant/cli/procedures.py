"""Listing procedures and walking one."""

import re
from collections.abc import Iterator

import click

from assistant.base.messages import InputError, shortened
from assistant.base.schema import Network
from assistant.cli.console import Console, network_filter, with_console
from assistant.rules.procedure import Procedure, Step
from assistant.rules.restrictions import Limits
from assistant.rules.situation import Situation, situation_after
from assistant.rules.walk import Walk, walk_with
from assistant.services.addition_text import doubt_text, note_lines
from assistant.services.rule_text import (
    contact_line,
    pairing_lines,
    restriction_line,
    step_kind_name,
)


@click.command()
@network_filter
@with_console
def procedures(console: Console, network: Network | None) -> None:
    """List the procedures."""
    found = [p for p in console.app.rulebook.procedures.values() if network in (None, p.network)]
    console.show(
        [_procedure_json(each) for each in found], (f"{each.id:36} {each.title}" for each in found)
    )


@click.command()
@click.argument("procedure_id", metavar="ID")
@click.option("--answers", metavar="2,1", help="One for each question, counted from 1.")
@with_console
def walk(console: Console, procedure_id: str, answers: str | None) -> None:
    """Walk a procedure. Nothing is recorded, and no restriction stays in force."""
    way = walk_with(console.app.rulebook.whole(procedure_id), _moves(answers or ""))
    shown = 0
    while answers is None and not console.as_json and not way.finished:
        console.show(None, _path_lines(console, way, shown))
        shown = len(way.path)
        way = _ask(console, way)
    situation = situation_after([way], console.app.rulebook)
    limits = situation.limits
    console.show(
        {
            "path": way.path,
            "finished": way.finished,
            **_limits_json(limits),
            "stop_at": limits.stop_at,
            "running_vmax_kmh": situation.running.vmax_kmh,
            "facts": situation.facts,
        },
        [*_path_lines(console, way, shown), *_closing_lines(console, way, situation)],
    )


def _moves(answers: str) -> list[int]:
    words = re.findall(r"[^,;\s]+", answers)
    for word in words:
        if not re.fullmatch(r"[0-9]{1,6}", word):
            raise InputError(
                "“{text}” is not the number of an answer.", field="answers", text=shortened(word)
            )
    return [int(word) - 1 for word in words]


def _ask(console: Console, way: Walk) -> Walk:
    try:
        number = click.prompt(console.t("Answer"), type=click.IntRange(1, len(way.step.answers)))
    except click.Abort:
        raise InputError("No answer was given. Type one, or pass --answers.") from None
    return way.forward(number - 1).to_next_question()


def _path_lines(console: Console, way: Walk, start: int) -> Iterator[str]:
    t, book = console.t, console.app.rulebook
    if start == 0:
        yield way.procedure.title
        if console.app.library.changed_clauses() & set(way.procedure.cites):
            yield t("The rule has changed")
    for position, step in list(enumerate(way.steps))[start:]:
        visit = way.visits[position]
        facts = (
            visit.procedure.title if visit.caller else None,
            step_kind_name(step.kind, t),
            step.who,
            step.due,
            ", ".join(map(book.citation, step.cites)),
        )
        yield f"\n{' · '.join(filter(None, facts))}\n{step.text}"
        notes = [step.say, *step.details]
        notes.append(f"! {restriction_line(step.restriction, t)}" if step.restriction else None)
        notes.append(
            step.doubt
            and t("{subject}: {detail}", subject=t("Doubtful reading"), detail=doubt_text(step, t))
        )
        notes += note_lines(step.local_notes, console.app.now().date(), t)
        notes += [contact_line(each) for each in book.contacts_of(step, way.procedure.network)]
        notes.append(step.opens and f"→ {step.opens}")
        if given := way.answer_at(position):
            notes.append(f"> {given}")
        else:
            notes += [f"{n}. {answer.label}" for n, answer in enumerate(step.answers, 1)]
        yield from (f"  {note}" for note in notes if note)


def _closing_lines(console: Console, way: Walk, situation: Situation) -> Iterator[str]:
    t = console.t
    yield ""
    yield t("End of the procedure") if way.finished else t("The procedure waits for an answer.")
    yield from (f"! {each.text}" for each in situation.combinations)
    lines = dict.fromkeys(restriction_line(each, t) for each in situation.restrictions)
    summary = {
        t("Restrictions"): "; ".join(lines),
        t("To inform"): ", ".join(way.to_inform),
    }
    yield from (t("{subject}: {detail}", subject=k, detail=v) for k, v in summary.items() if v)
    cites = [ref for step in way.steps for ref in step.cites]
    yield from pairing_lines(cites, console.app.rulebook, t)
    yield from console.app.rulebook.caveats(cites)


def _procedure_json(procedure: Procedure) -> dict[str, object]:
    keys = ("id", "network", "title", "applies", "roles", "topic", "emergency", "start")
    return {
        **{key: getattr(procedure, key) for key in keys},
        "steps": [_step_json(step_id, step) for step_id, step in procedure.steps.items()],
    }


def _step_json(step_id: str, step: Step) -> dict[str, object]:
    limit = step.restriction
    ways = [("", step.to)] if step.to else [(answer.label, answer.to) for answer in step.answers]
    keys = ("kind", "text", "cites", "opens", "who", "details", "say", "doubt", "inform")
    links = ("required", "enter_at", "optional_because", "states", "lifts")
    duties = ("may_inform", "due", "due_while")
    scope = ("stop_at", "condition", "where", "until", "within_hours", "local", "name", "ended_by")
    return {
        "id": step_id,
        **{key: getattr(step, key) for key in (*keys, *links, *duties)},
        "next": [{"label": label, "to": to} for label, to in ways],
        **_limits_json(Limits(limit.vmax_kmh, limit.on_sight, limit.stop) if limit else Limits()),
        **{key: getattr(limit, key, None) for key in scope},
    }


def _limits_json(limits: Limits) -> dict[str, object]:
    return {"vmax_kmh": limits.vmax_kmh, "on_sight": limits.on_sight, "stop": limits.stop}
