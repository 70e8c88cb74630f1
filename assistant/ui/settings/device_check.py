"""`railrules doctor` in the window, for a tablet that has no console."""

from PySide6.QtWidgets import QLayout

from assistant.services.doctor import SUBJECTS, Finding, write_report
from assistant.ui.context import Ui
from assistant.ui.kit import Icon, Label, Option, Progress, Sheet, column, row
from assistant.ui.kit.theme import Tone

_LOOKS: dict[str, tuple[str, Tone]] = {
    "problem": ("alert-octagon-outline", "danger"),
    "note": ("information-outline", "muted"),
    "ok": ("check", "accent"),
}


def check_device(ui: Ui) -> None:
    from assistant.ui.device_checks import device_findings

    title, doctor, through_qt = ui.t("Check this device"), ui.app.doctor, device_findings()
    waiting = Sheet(ui, title, Progress(ui, title))

    def show(findings: list[Finding]) -> None:
        waiting.dismiss()
        _show(ui, title, findings)

    ui.in_background(waiting, lambda _report: doctor.findings(through_qt), show)


def _line(ui: Ui, finding: Finding) -> QLayout:
    icon = column(Icon(ui, *_LOOKS[finding.state]), None)
    return row(icon, Label(ui, ui.t.render(finding.text), "small"), grow=1)


def _show(ui: Ui, title: str, findings: list[Finding]) -> None:
    t = ui.t

    def save() -> bool:
        name = f"railrules-doctor-{ui.app.now():%Y-%m-%d}.txt"
        if path := ui.file_to_save(t("Save the report"), name):
            write_report(path, findings, t)
            ui.notify(t("Written: {file}", file=path.name))
        return path is not None

    ailing = {each.subject for each in findings if each.state == "problem"}
    lines = []
    for subject in sorted(SUBJECTS, key=lambda subject: subject not in ailing):
        own = (_line(ui, each) for each in findings if each.subject == subject)
        lines.append(column(Label(ui, t.render(SUBJECTS[subject]), "strong"), *own, gap=2))
    Sheet(ui, title, *lines, options=[Option(t("Save the report"), save), Option(t("Close"))])
