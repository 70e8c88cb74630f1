"""The command that checks a device."""

import os
import sys
from pathlib import Path

import click

from assistant.base.messages import InputError, Message
from assistant.cli.console import OUTPUT, PROBLEMS_FOUND, Console, with_console
from assistant.services.doctor import Finding, report_lines, write_report
from assistant.ui.display import check_display, has_display


@click.command()
@click.option("--report", type=OUTPUT, metavar="FILE", help="Also write the report to this file.")
@with_console
def doctor(console: Console, report: Path | None) -> None:
    """Check this device: storage, fonts, screen, printer, clock and rules.

    The report holds no personal data.
    """
    t, findings = console.t, console.app.doctor.findings(_through_qt())
    if report:
        write_report(report, findings, t)
    rows = [{"subject": f.subject, "state": f.state, "text": t.render(f.text)} for f in findings]
    console.show(rows, report_lines(findings, t))
    if any(each.state == "problem" for each in findings):
        sys.exit(PROBLEMS_FOUND)


def _through_qt() -> list[Finding]:
    if not has_display():
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    try:
        check_display()
        from assistant.ui.device_checks import device_findings
    except InputError as error:
        cause = error.message
    except ImportError:
        cause = Message("Qt cannot be loaded. Install railrules again.")
    else:
        return device_findings()
    unchecked = Message("Not checked, since the window cannot open.")
    return [
        Finding("fonts", "note", unchecked),
        Finding("screen", "problem", cause),
        Finding("printer", "note", unchecked),
    ]
