"""Collecting the texts that need a translation."""

import ast
import builtins
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from assistant.language.prose import prose_of


@dataclass(frozen=True)
class SourceText:
    text: str
    # Where it first appears, for the translator.
    origin: str
    plural: str | None = None


def interface_texts(package: Path) -> list[SourceText]:
    """The literals given to `t`, `t.plural`, `Message` and our own errors, and commands' help."""
    found: list[SourceText] = []
    for path in sorted(package.rglob("*.py")):
        origin = path.relative_to(package).with_suffix("").as_posix()
        nodes = ast.walk(ast.parse(path.read_bytes()))
        kinds = (ast.Call, ast.FunctionDef, ast.ClassDef)
        for node in sorted((n for n in nodes if isinstance(n, kinds)), key=lambda n: n.lineno):
            if isinstance(node, ast.ClassDef):
                found += _texts_of_error(node, origin)
                continue
            found += _texts_of(node, origin) if isinstance(node, ast.Call) else ()
            found += (SourceText(text, origin) for text in _help_of(node))
    return _once(found)


def content_texts(records: Iterable[tuple[str, object]]) -> list[SourceText]:
    """The prose of records, each given with its name."""
    return _once(SourceText(text, name) for name, record in records for text in prose_of(record))


def _texts_of(call: ast.Call, origin: str) -> Iterator[SourceText]:
    name = getattr(call.func, "id", None) or getattr(call.func, "attr", "")
    literals = [
        each.value if isinstance(each, ast.Constant) and isinstance(each.value, str) else ""
        for each in call.args
    ]
    is_ours = name in ("t", "Message") or (name.endswith("Error") and not hasattr(builtins, name))
    if name == "plural" and all(literals[:2]):
        yield SourceText(literals[0], origin, literals[1])
    elif is_ours and literals and literals[0]:
        yield SourceText(literals[0], origin)


def _texts_of_error(error: ast.ClassDef, origin: str) -> Iterator[SourceText]:
    """The template that an error class hands to its base class."""
    for node in ast.walk(error) if error.name.endswith("Error") else ():
        match node:
            case ast.Call(ast.Attribute(attr="__init__"), [ast.Constant(str(text)), *_]):
                yield SourceText(text, origin)


def _help_of(node: ast.Call | ast.FunctionDef) -> list[str]:
    """A literal `help=`, or the docstring of a Click command or group."""
    if isinstance(node, ast.Call):
        given = (each.value for each in node.keywords if each.arg == "help")
        return [str(each.value) for each in given if isinstance(each, ast.Constant) and each.value]
    decorators = (each.func for each in node.decorator_list if isinstance(each, ast.Call))
    is_command = any(getattr(each, "attr", "") in ("command", "group") for each in decorators)
    return [text] if is_command and (text := ast.get_docstring(node)) else []


def _once(texts: Iterable[SourceText]) -> list[SourceText]:
    first: dict[str, SourceText] = {}
    for each in texts:
        if each.text not in first or (each.plural and not first[each.text].plural):
            first[each.text] = each
    return list(first.values())
