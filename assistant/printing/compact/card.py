"""A compact card: its heading, its steps, what other faults add to them, and its small print."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from msgspec import structs

from assistant.printing.cards_setting import Setting
from assistant.printing.compact.columns import Article
from assistant.printing.compact.limits import with_limit
from assistant.printing.compact.rows import SMALL_PT, Row, heading
from assistant.printing.compact.steps import DOUBT_MARK, StepRows, doubt_anchor
from assistant.printing.compact.text import Run, page_reference
from assistant.rules.facts import Combination
from assistant.rules.procedure import Procedure

_TITLE_PT, _EMERGENCY_TITLE_PT, _CORNER_PT = 14, 19, 9


def compact_cards(
    procedure: Procedure, setting: Setting, bound: Collection[str] = ()
) -> list[Article]:
    """One card, or several where steps begin further ones. The steps' numbers run through them.

    `bound` holds the procedures of its booklet. A loose card names no page.
    """
    steps = StepRows(procedure, setting, bound)
    return [_card(procedure, steps, n, setting, bound) for n in range(len(steps.cards))]


def _card(
    whole: Procedure, steps: StepRows, index: int, setting: Setting, bound: Collection[str]
) -> Article:
    t, is_bound = setting.t, whole.id in bound
    procedure = _part(whole, steps, index, setting)
    urgent, body = steps.rows(index)
    title = _title(procedure, setting, f"{whole.id} card {index}" if index else whole.id)
    head = [title, *([Row([[Run(procedure.applies, "It")]])] if procedure.applies else [])]
    head += [Row([[Run(each, "Bold")]], look="framed") for each in setting.warnings(procedure)]
    combined = list(_combinations(procedure, setting))
    if combined:
        note = t("With a second fault, see also the end of this card.")
        rows, place = (body, 0) if urgent else (head, len(head))
        rows.insert(place, Row([[Run(note, "Bold")]]))
    phones = [Row([[Run(each, "Semibold")]], space_above=2) for each in setting.phones(procedure)]
    if urgent:
        caption = Run(t("Immediate actions").upper(), "Bold")
        urgent.insert(0, Row([[caption]], urgent[0].size, keep_with_next=True))
    return replace(
        titled(title, setting),
        head=[*head, Row([], space_above=0.5)],
        boxed=urgent,
        body=[*body, *combined],
        foot=[*phones, _small_print(procedure, setting.code(whole), setting, is_bound)],
        columns=(1, 2) if setting.paper == "A4" else (1,),
        starts_page=procedure.emergency,
        shares_page=is_bound and not procedure.emergency,
    )


def _part(whole: Procedure, steps: StepRows, index: int, setting: Setting) -> Procedure:
    """The procedure with only one card's steps, under that card's heading."""
    if len(steps.cards) == 1:
        return whole
    own = {line.step_id: whole.steps[line.step_id] for line in steps.cards[index]}
    title = f"{next(iter(own.values())).card or whole.title} ({index + 1}/{len(steps.cards)})"
    part = structs.replace(whole, title=title, steps=own)
    if index == 0:
        return part
    numbers = [steps.numbers[each] for each in own]
    applies = setting.t(
        "Steps {first} to {last} of “{title}”. Begin at the step that you were sent to.",
        first=min(numbers),
        last=max(numbers),
        title=whole.title,
    )
    return structs.replace(part, applies=applies, emergency=False)


def titled(title: Row, setting: Setting, body: Sequence[Row] = (), columns: int = 1) -> Article:
    """An article whose title comes again on each of its sides."""
    t, words = setting.t, title.paragraphs[0]
    again = [*words, Run("  " + t("(continued)"))]
    onward = Run(t("Continued on the next page") + " →", "Bold")
    return Article(
        title.text,
        [title],
        body,
        resumed=[replace(title, paragraphs=[again], size=12, anchor="", bookmarks=())],
        to_be_continued=[Row([[]], corner=onward)],
        columns=(columns,),
    )


def doubts_of(procedure: Procedure, setting: Setting) -> list[tuple[str, str]]:
    """Each doubt of the card, behind the number of its step."""
    numbers = StepRows(procedure, setting, ()).numbers
    doubts = [(str(n), setting.doubt(procedure.steps[step_id])) for step_id, n in numbers.items()]
    doubts += [("+", setting.doubt(each)) for each in setting.rulebook.combinations_with(procedure)]
    return [(label, doubt) for label, doubt in doubts if doubt]


def _title(procedure: Procedure, setting: Setting, anchor: str) -> Row:
    roles = [setting.role] if setting.role in procedure.roles else procedure.roles
    whose = ", ".join(setting.role_name(role, procedure.network) for role in roles if role)
    return Row(
        [[Run(procedure.title, "Bold")]],
        _EMERGENCY_TITLE_PT if procedure.emergency else _TITLE_PT,
        "banner" if procedure.emergency else "title",
        corner=Run(whose, "Semibold"),
        corner_size=_CORNER_PT,
        anchor=anchor,
    )


def _combinations(procedure: Procedure, setting: Setting) -> Iterator[Row]:
    """Those that call for the same limit in the same words share a row."""
    t, alike = setting.t, dict[object, list[Combination]]()
    for each in setting.rulebook.combinations_with(procedure):
        alike.setdefault((each.text, each.restriction), []).append(each)
    if alike:
        yield heading(t("Only where these hold together"))
    for group in alike.values():
        first, *others = (_case(each, setting) for each in group)
        cases = [[Run(each, "Bold")] for each in (first, *(f"{t('or')} {o}" for o in others))]
        limit = with_limit(group[0].text, group[0].restriction, t, additions="Semibold")
        if any(each.doubt for each in group):
            limit.append(Run(f"\u00a0{DOUBT_MARK}", "Bold"))
        clauses = dict.fromkeys(setting.clause(ref) for each in group for ref in each.cites)
        yield Row([*cases, limit], look="framed", clauses=list(clauses))


def _case(combination: Combination, setting: Setting) -> str:
    facts = setting.rulebook.facts

    def titles(ids: Sequence[str]) -> list[str]:
        return [facts[each].title if each in facts else each for each in ids]

    case = " + ".join(titles(combination.when))
    if excuses := ", ".join(titles(combination.unless)):
        return setting.t("{facts} (unless: {excuses})", facts=case, excuses=excuses)
    return case


def _small_print(procedure: Procedure, code: str, setting: Setting, is_bound: bool) -> Row:
    t, book = setting.t, setting.rulebook
    editions = ", ".join(map(setting.edition, book.documents_of(procedure.cites)))
    runs = [Run(t("Code {code}", code=code), "Bold")]
    runs.append(Run(" · " + t("Sources: {editions}", editions=editions)))
    if any(each.doubt for each in procedure.steps.values()) or any(
        each.doubt for each in book.combinations_with(procedure)
    ):
        runs.append(Run(f" · {DOUBT_MARK}\u00a0{t('Doubtful reading')}"))
        runs += [Run(", "), page_reference(doubt_anchor(procedure.id), t)] if is_bound else []
    if remark := setting.remark(procedure):
        runs.append(Run(f" · {remark}"))
    return Row([runs], SMALL_PT, space_above=1)
