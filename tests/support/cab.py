"""Working through the checklist in the real window, as a driver does."""

import datetime

FIRE, HORN, ZUB = "ch-fire-on-board", "ch-horn-failure", "ch-train-protection-failure"
REAR_CAB = ("ch-driving-from-rear-cab", 1, 1)
ZUB_FAILED = (ZUB, "ZUB fault", "still", "Lineside signalling")
MORNING = datetime.datetime(2026, 12, 21, 8, 20).astimezone()


def limits(screen):
    return screen.window.restrictions.limits


def in_sight(widget):
    return widget.visibleRegion().boundingRect() == widget.rect()


def current_run(screen):
    return screen.app.runs.get(screen.window.route.arguments["run_id"])


def tick_page(screen):
    while current_run(screen).walk.awaits_tick:
        screen.press("Return")


def work_through(screen, procedure_id, *answers):
    """Opens the procedure and gives each answer: its number, or the start of its label."""
    screen.ui.open(procedure_id)
    give(screen, *answers)


def give(screen, *answers):
    """Ticks the steps before each answer, and leaves those after the last one."""
    for answer in answers:
        tick_page(screen)
        if isinstance(answer, int):
            screen.press(str(answer))
        else:
            screen.tap(answer)


def drawn_in_bar(screen):
    screen.settle()
    bar = screen.window.restrictions
    text = bar._text(bar.width()).toPlainText()
    return text.replace("\u00a0", " ").replace("\ufeff", "")


def journal_of(screen, **which):
    entries = screen.app.journal.entries(**which)[::-1]
    return [entry.summary.replace("\u00a0", " ") for entry in entries]
