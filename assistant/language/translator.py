"""Everything shown to people passes through one Translator."""

import datetime
import locale
import os
from collections.abc import Callable
from contextlib import suppress
from decimal import Decimal
from functools import cached_property
from numbers import Rational
from typing import Literal, TypeVar

from assistant.base.clock import is_repeated
from assistant.base.messages import Message
from assistant.base.schema import LANGUAGES, Language
from assistant.language.prose import with_prose_changed

T = TypeVar("T")
Domain = Literal["interface", "content", "guides"]
# For each source text, its translation, or its singular and plural.
Translations = dict[str, tuple[str, ...]]

SOURCE_LANGUAGE: dict[Domain, Language] = {"interface": "en", "content": "fr", "guides": "en"}
LANGUAGE_NAMES: dict[Language, str] = {
    "fr": "Français",
    "de": "Deutsch",
    "it": "Italiano",
    "en": "English",
}
UNTRANSLATED_MARK = "[FR] "


def system_language() -> Language:
    """The system's language if it is one of ours, else English."""
    variables = (os.environ.get(name) for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))
    setting = next(filter(None, variables), None)
    with suppress(ValueError):
        # Windows sets none of the variables, and names its locales "French_Switzerland".
        setting = setting or locale.normalize((locale.getlocale()[0] or "").partition("_")[0])
    codes = (name[:2].lower() for name in (setting or "").split(":"))
    return next((ours for code in codes for ours in LANGUAGES if ours == code), "en")


class Translator:
    """Call it as `t("Train {number}", number=…)`: the name `t` is what extraction looks for."""

    def __init__(self, language: Language, load: Callable[[Domain], Translations]) -> None:
        self.language = language
        self._load = load
        # Swiss formats throughout: 1’400 cannot be misread, as 1,400 and 1.400 can.
        self._locale = f"{language}_CH"

    @cached_property
    def _interface(self) -> Translations:
        return self._load("interface")

    @cached_property
    def _content(self) -> Translations:
        return self._load("content")

    @cached_property
    def _guides(self) -> Translations:
        return self._load("guides")

    def __call__(self, template: str, /, **values: object) -> str:
        return self._filled(self._interface.get(template, (template,))[0], template, values)

    def plain(self, text: str) -> str:
        """A text without values, in which braces are only braces."""
        return self._interface.get(text, (text,))[0]

    def guide(self, english: str) -> str:
        """A block of a guide. Without a current translation it stays English."""
        return self._guides.get(english, (english,))[0]

    def plural(self, one: str, many: str, count: int, /, **values: object) -> str:
        """The templates refer to the number as {count}."""
        is_singular = count == 1 or (count == 0 and self.language == "fr")
        index = 0 if is_singular else -1
        forms = self._interface.get(one, (one, many))
        return self._filled(forms[index], (one, many)[index], {"count": count, **values})

    def render(self, message: Message) -> str:
        return self(message.template, **message.values)

    def content(self, french: str, *, mark: bool = True) -> str:
        """French content in this language; without a current translation, marked French."""
        if self.language == SOURCE_LANGUAGE["content"]:
            return french
        if french in self._content:
            return self._content[french][0]
        return UNTRANSLATED_MARK + french if mark else french

    def localized(self, record: T, *, mark: bool = True) -> T:
        if self.language == SOURCE_LANGUAGE["content"]:
            return record
        return with_prose_changed(record, lambda text: self.content(text, mark=mark))

    def number(self, value: int | Decimal | Rational) -> str:
        """A number in Swiss format, with three decimals at most."""
        if isinstance(value, int) and abs(value) < 1000:
            return str(value)
        from babel.numbers import format_decimal

        if not isinstance(value, int | Decimal):
            value = Decimal(int(value.numerator)) / int(value.denominator)
        # The font has no narrow no-break space.
        return format_decimal(value, locale=self._locale).replace("\u202f", "\u00a0")

    def date(self, value: datetime.date) -> str:
        from babel.dates import format_date

        return format_date(value, "medium", locale=self._locale).replace("\u202f", " ")

    def time(self, value: datetime.time | datetime.datetime, *, seconds: bool = False) -> str:
        """A time of day. In the hour that repeats in autumn it has its offset: "02:40 (UTC+2)"."""
        text = value.strftime("%H:%M:%S" if seconds else "%H:%M")
        if isinstance(value, datetime.datetime) and value.tzinfo and is_repeated(value):
            hours = (value.utcoffset() or datetime.timedelta()) / datetime.timedelta(hours=1)
            return f"{text} (UTC{hours:+g})"
        return text

    def moment(self, value: datetime.datetime, today: datetime.date) -> str:
        """The time, with its date unless that is today."""
        return self.time(value) if value.date() == today else self._shown(value)

    def _filled(self, translation: str, template: str, values: dict[str, object]) -> str:
        shown = {name: self._shown(value) for name, value in values.items()}
        try:
            return translation.format_map(shown)
        except (KeyError, IndexError, ValueError):
            # A slip in a catalogue must not take the screen down.
            return template.format_map(shown)

    def _shown(self, value: object) -> str:
        match value:
            case Message():
                return self.render(value)
            case Decimal() | Rational():
                return self.number(value)
            case datetime.datetime():
                return f"{self.date(value)} {self.time(value)}"
            case datetime.date():
                return self.date(value)
            case datetime.time():
                return self.time(value)
        return str(value)
