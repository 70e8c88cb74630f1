"""What the window and the terminal say of a card's code."""

from assistant.language.translator import LANGUAGE_NAMES, Translator
from assistant.rules.rulebook import Rulebook
from assistant.services.cards.codes import CodeStatus


def status_line(status: CodeStatus, book: Rulebook, t: Translator) -> str:
    if not status.procedure:
        return t(
            "{code} is unknown: it is mistyped, or its procedure has been withdrawn.",
            code=status.code,
        )
    title = book.procedure(status.procedure).title
    if status.language:
        name = f"{title} ({LANGUAGE_NAMES[status.language]})"
        return t("{code} is current: {title}.", code=status.code, title=name)
    return t("{code} is not current. Print “{title}” again.", code=status.code, title=title)
