"""Which train the work belongs to that was recorded before any number was entered."""

from msgspec.structs import replace

from assistant.language.translator import Translator
from assistant.services.journal.recording import Journal
from assistant.services.runs.log import RunLog
from assistant.store.settings import Settings


def number_earlier_work(
    log: RunLog, journal: Journal, t: Translator, before: Settings, entered: str
) -> None:
    """It stays with the train that is left. A driver's first number takes it over."""
    if not before.train and before.role != "driver":
        return
    train = before.train or entered
    unnumbered = [run for run in log.all() if not run.train]
    summary = t("Earlier entries without a number count for train {number}", number=train)
    journal.adopt(train, summary, [run.id for run in unnumbered], recent=not before.train)
    with log.changing():
        for run in unnumbered:
            log.save(replace(run, train=train))
