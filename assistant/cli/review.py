"""Reviewing and approving. docs/review.md says what an approval rests on."""

from collections.abc import Iterator
from pathlib import Path

import click

from assistant.base.files import write_bytes
from assistant.base.schema import Language, Network
from assistant.cli.console import OUTPUT, Console, network_filter, with_console
from assistant.cli.help_page import LANGUAGE
from assistant.documents.comparison import Words
from assistant.language.translator import LANGUAGE_NAMES
from assistant.services.content import LayeredContent
from assistant.services.library.edition_text import abridged
from assistant.services.review import dossier as wording
from assistant.services.review.decisions import Verdict
from assistant.services.review.dossier import Dossier, Dossiers
from assistant.services.review.review_text import approval_line, progress_line, state_name
from assistant.services.review.reviews import Reviews, Standing

_by = click.option("--by", required=True, metavar="NAME", help="The reviewer.")
_content = click.option(
    "--content", type=Path, metavar="DIR", help="Rules or a layer. Default: those in use."
)
_into = click.option(
    "--content", type=Path, metavar="DIR", required=True, help="The layer or rules to record it in."
)


@click.group()
def review() -> None:
    """Review the rules, and record approvals.

    --lang also chooses the language that is reviewed. Without it, that is the language in
    which the folder is written.
    """


@review.command()
@_content
@network_filter
@with_console
def status(console: Console, content: Path | None, network: Network | None) -> None:
    """List every procedure, table and summary with its state, the most urgent first."""
    (reviews, language), t = _opened(console, content), console.t
    queue = reviews.queue(language, network)
    for name in reviews.content.faulty_files("fr"):
        console.warn(t("{file} has a fault and is left out. Run `railrules check`.", file=name))
    lines = [
        f"{state_name(each.state, t):14} {each.item.id:44} "
        + (f"{each.decision.by}, {t.date(each.decision.date)}" if each.decision else "")
        for each in queue
    ]
    total = f"{LANGUAGE_NAMES[language]} · {progress_line(queue, t)}"
    console.show(list(map(_json, queue)), [*map(str.rstrip, lines), total])


@review.command()
@click.argument("item_id", metavar="ID")
@_content
@click.option("--whole", is_flag=True, help="Show all of it, even where only a part has changed.")
@with_console
def show(console: Console, item_id: str, content: Path | None, whole: bool) -> None:
    """Show an item beside its clauses, or what has changed since it was reviewed."""
    dossier = Dossiers(*_opened(console, content), console.t).of(item_id)
    keys = ("title", "entries", "paths", "differences", "clauses", "fingerprint")
    value = _json(dossier.standing) | {key: getattr(dossier, key) for key in keys}
    lines = [f"{dossier.title} · {_line(console, dossier.standing)}"]
    for each in dossier.differences:
        lines += ["", each.label, *filter(None, [each.remark, "".join(map(_marked, each.words))])]
    if whole or not dossier.differences:
        lines += _whole(console, dossier)
    console.show(value, lines)


@review.command()
@click.argument("item_id", metavar="ID")
@_by
@_into
@click.option("--remark", default="")
@with_console
def approve(console: Console, item_id: str, by: str, content: Path, remark: str) -> None:
    """Record in the folder that you have read an item and approve it."""
    _decide(console, content, item_id, "approved", by, remark)


@review.command()
@click.argument("item_id", metavar="ID")
@_by
@_into
@click.option("--remark", required=True, help="What is wrong.")
@with_console
def reject(console: Console, item_id: str, by: str, content: Path, remark: str) -> None:
    """Record in the folder that you reject an item, and why."""
    _decide(console, content, item_id, "rejected", by, remark)


@review.command()
@click.argument("item_ids", metavar="[ID]...", nargs=-1)
@_content
@network_filter
@click.option("--pdf", "out", type=OUTPUT, required=True, help="The file to write.")
@with_console
def book(
    console: Console,
    item_ids: tuple[str, ...],
    content: Path | None,
    network: Network | None,
    out: Path,
) -> None:
    """Print a review book with a place to sign. Default: all that is not approved."""
    from assistant.services.review.book import review_book

    reviews, language = _opened(console, content)
    wanted = list(dict.fromkeys(item_ids)) or [
        each.item.id for each in reviews.queue(language, network) if each.state != "approved"
    ]
    dossiers = Dossiers(reviews, language, console.t)
    write_bytes(out, review_book(map(dossiers.of, wanted), console.t, console.app.now().date()))
    console.show({"file": out, "ids": wanted}, [str(out)])


def _opened(console: Console, folder: Path | None) -> tuple[Reviews, Language]:
    reviews = console.app.workbench(folder).reviews if folder else console.app.reviews
    context = click.get_current_context()
    if language := context.params.get("lang") or context.meta.get(LANGUAGE):
        return reviews, language
    content = reviews.content
    return reviews, content.folder.settings.language if isinstance(
        content, LayeredContent
    ) else "fr"


def _decide(
    console: Console, folder: Path, item_id: str, verdict: Verdict, by: str, remark: str
) -> None:
    reviews, language = _opened(console, folder)
    standing = reviews.decide(item_id, language, verdict, by, remark)
    marks = standing.decision.clauses if standing.decision else {}
    if unread := [ref for ref, mark in marks.items() if not mark.imported]:
        text = console.t("Not imported, so not compared: {clauses}", clauses=", ".join(unread))
        console.warn(text)
    console.show(_json(standing), [f"{item_id} · {_line(console, standing)}"])


def _line(console: Console, standing: Standing) -> str:
    remark = standing.decision.remark if standing.decision else ""
    parts = (LANGUAGE_NAMES[standing.language], approval_line(standing, console.t), remark)
    return " · ".join(filter(None, parts))


def _json(standing: Standing) -> dict[str, object]:
    decision = standing.decision
    return {
        "id": standing.item.id,
        "state": standing.state,
        "by": decision and decision.by,
        "on": decision and decision.date,
        "language": standing.language,
        "network": standing.item.network,
        "remark": decision and decision.remark,
        "changed": [*standing.changed_parts, *standing.changed_clauses],
    }


def _marked(words: Words) -> str:
    """As `git diff --word-diff` marks them."""
    if words.state == "same":
        return abridged(words.text)
    text = words.text.rstrip()
    return (f"[-{text}-]" if words.state == "removed" else f"{{+{text}+}}") + words.text[
        len(text) :
    ]


def _whole(console: Console, dossier: Dossier) -> Iterator[str]:
    t = console.t
    for entry in dossier.entries:
        yield f"\n{entry.label} ({entry.subject})"
        yield from (f"  {line}" for line in entry.lines)
        yield from (f"  [FR] {line}" for line in entry.french)
        yield from (f"  {wording.figure_line(each, t)}" for each in entry.figures)
        if entry.cites:
            yield "  " + ", ".join(dossier.citations[ref] for ref in entry.cites)
    for title, standing in dossier.required:
        yield f"\n{t('Required: {title}', title=title)} · {approval_line(standing, t)}"
    yield ""
    yield from (" | ".join(row).replace("\n", "; ") for row in dossier.paths)
    if dossier.has_more_paths:
        yield wording.more_paths_line(t)
    for ref, text in dossier.clauses.items():
        yield f"\n{dossier.citations[ref]}\n{text or wording.absent_clause_line(text, t)}"
