"""The ways in which people ask for each clause. docs/search.md has the format."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from assistant.base.messages import ContentError, Message, Problem
from assistant.base.schema import ClauseRef, Language
from assistant.base.yaml_files import load_yaml
from assistant.rules.reference import Outline

FOLDER_NAME = "phrasings"
Phrasings = dict[ClauseRef, dict[Language, list[str]]]


def read_phrasings(folder: Path) -> Phrasings:
    """Without any faulty file: search must go on, and `railrules check` says why."""
    phrasings: Phrasings = {}
    for path in _files(folder):
        with suppress(ContentError):
            for ref, languages in load_yaml(path, Phrasings).value.items():
                for language, texts in languages.items():
                    phrasings.setdefault(ref, {}).setdefault(language, []).extend(texts)
    return phrasings


def phrasing_problems(folder: Path, outline: Mapping[str, Outline]) -> Iterator[Problem]:
    for path in _files(folder):
        try:
            file = load_yaml(path, Phrasings)
        except ContentError as error:
            yield from error.problems
            continue
        for ref in file.value:
            document, _, number = ref.partition(":")
            known = outline.get(document)
            if known and not known.has(number):
                yield file.problem(Message("There is no clause {ref}.", ref=ref), ref)


def _files(folder: Path) -> list[Path]:
    return sorted(folder.glob("[!.]*.yaml"))
