"""The command `baseline`."""

import textwrap
from collections.abc import Iterator

import click

from assistant.cli.console import Console, with_console
from assistant.rules.national import Requirements, baselines, find_baseline, requirements

_WIDTH = 96


@click.command()
@click.argument("version", nargs=-1)
@with_console
def baseline(console: Console, version: tuple[str, ...]) -> None:
    """Show the Swiss national ETCS rules for a VERSION, such as 3.6.0.

    Without one, list the versions.
    """
    book = console.app.rulebook
    if version:
        found = requirements(book, find_baseline(book, " ".join(version)))
        console.show(_json(found), (*_rule_lines(console, found), *_request_lines(console, found)))
    else:
        known = baselines(book)
        console.show(
            [{"version": each.version, "baseline": each.name} for each in known],
            (f"{each.version:<14}{each.name}" for each in known),
        )


def _json(found: Requirements) -> dict[str, object]:
    return {
        "version": found.baseline.version,
        "baseline": found.baseline.name,
        "doubt": found.baseline.doubt,
        "rules": [
            {
                "number": rule.number,
                "id": rule.summary.id,
                "title": rule.summary.title,
                "cites": rule.summary.cites,
                "scope": rule.scope,
                "border_exemption": rule.border_exemption,
            }
            for rule in found.rules
        ],
        "border_exemption_scope": found.border_exemption_scope,
        "change_requests": [
            {
                "number": each.number,
                "condition": each.condition,
                "precaution": each.precaution,
                "cites": found.change_request_cites,
            }
            for each in found.change_requests
        ],
        "change_request_doubt": found.change_request_doubt,
    }


def _rule_lines(console: Console, found: Requirements) -> Iterator[str]:
    t, book = console.t, console.app.rulebook
    yield f"{found.baseline.version} ({found.baseline.name})\n"
    if found.baseline.doubt:
        yield _indented(t("Doubtful reading: {doubt}", doubt=found.baseline.doubt), 0) + "\n"
    yield t.plural("{count} rule applies", "{count} rules apply", len(found.rules))
    for rule in found.rules:
        yield f"  {rule.summary.title} ({book.citation(rule.summary.cites[0])})"
        if rule.scope:
            yield _indented(rule.scope, 6)
        if rule.border_exemption:
            yield _indented(t("L1 LS border exemption: {terms}", terms=rule.border_exemption), 6)
    yield "\n" + _indented(found.border_exemption_scope, 2) + "\n"


def _request_lines(console: Console, found: Requirements) -> Iterator[str]:
    t, requests = console.t, found.change_requests
    cites = ", ".join(map(console.app.rulebook.citation, found.change_request_cites))
    yield f"{t('Change requests')} ({cites})"
    if not requests:
        yield _indented(t("None is required for this version."), 2)
    if found.change_request_doubt:
        yield _indented(t("Doubtful reading: {doubt}", doubt=found.change_request_doubt), 2)
    for precaution, heading in ((False, t("Required")), (True, t("Required as a precaution"))):
        if group := [each for each in requests if each.precaution == precaution]:
            yield f"\n  {heading}"
            yield _indented("CR " + ", ".join(each.number for each in group), 4)
            yield from (
                _indented(f"CR {each.number}  {each.condition}", 6)
                for each in group
                if each.condition
            )


def _indented(text: str, depth: int) -> str:
    return textwrap.indent(textwrap.fill(text, _WIDTH - depth), " " * depth)
