import shutil

import pytest

from assistant.base.messages import InputError
from assistant.base.resources import Resources
from assistant.base.schema import LANGUAGES
from assistant.language.translator import Translator
from assistant.printing.compact.card import compact_cards
from assistant.printing.compact.limits import with_limit
from assistant.printing.compact.pages import Sheets, folding_order
from assistant.printing.compact.text import Run, SetText, width_of
from assistant.rules.loader import ContentFolder
from assistant.rules.procedure import Restriction
from assistant.rules.scenarios import play
from assistant.rules.walk import Walk
from assistant.services.app import App
from assistant.services.cards.printing import Format
from assistant.services.cards.sets import CardSet
from assistant.services.rule_text import contact_line
from benchmarks.cards import pages_of, paper_of
from tests.support.card_reader import CardReader, runs_of
from tests.support.cards import Printed, squashed

DRIVERS_FAULTS = CardSet("ch", "faults", "driver")
PANTOGRAPH = "ch-pantograph-shock"


@pytest.fixture(scope="module")
def shipped(tmp_path_factory, warm_cache):
    return App(tmp_path_factory.mktemp("cards"), cache=warm_cache, language="de")


@pytest.fixture(scope="module")
def booklet(shipped):
    return Printed(shipped.cards.booklet(DRIVERS_FAULTS, Format()), with_steps=False)


def text_of(data):
    return "".join(page.text for page in Printed(data, with_steps=False).pages)


@pytest.mark.parametrize("language", ["fr", "de"])
def test_the_cards_lead_every_scenario_through_the_walkers_steps_and_limits(shipped, language):
    setting = shipped.cards.setting(Format(language=language))
    reader, book, t = CardReader(setting), setting.rulebook, setting.t
    scenarios = ContentFolder(Resources.shipped().content).scenarios()
    assert len(scenarios) > 100
    for procedure_id, scenario in ((f.path.stem, s) for f in scenarios for s in f.value):
        moves = play(shipped.source_rulebook, procedure_id, scenario.answers).moves
        walk = Walk(book.whole(procedure_id), moves)
        answers = filter(None, map(walk.answer_at, range(len(moves))))
        rows = reader.follow(walk.procedure.network, walk.procedure.title, answers)
        assert [row.anchor for row in rows] == [
            f"{visit.procedure.id}/{visit.step_id}" for visit in walk.visits
        ]
        for row, step in zip(rows, walk.steps, strict=True):
            limit, words = step.restriction, squashed(row.text).casefold()
            assert squashed(step.text).casefold() in words
            assert (row.look == "framed") == bool(limit)
            assert any(r.look == "reversed" for r in runs_of(row)) == bool(limit and limit.stop)
            ends = (t("Lifts: {limits}.", limits=""), t("Replaces: {limits}.", limits=""))
            assert any(each[:-1] in row.text for each in ends) == bool(step.lifts)
            if limit:
                terms = [limit.vmax_kmh and f"{limit.vmax_kmh}km/h", limit.stop_at]
                terms += [limit.on_sight and t("Running on sight")]
                assert all(squashed(each).casefold() in words for each in terms if each)


@pytest.mark.parametrize("language", LANGUAGES)
def test_cards_fit_their_paper(shipped, language):
    paper = paper_of(shipped, language)
    assert [card for card, sides in paper.sides.items() if sides > 2] == []
    assert min(paper.share_on_one_side("ch"), paper.share_on_one_side("fr")) >= 0.8
    assert list(paper.pocket_sides.values()) == [1] * 7
    assert pages_of(shipped, DRIVERS_FAULTS, language) <= 80


def test_every_row_of_every_card_is_on_its_pages_at_11_pt_or_more(shipped, booklet):
    setting = shipped.cards.setting(Format(), "driver")
    starts = {title: page for depth, title, page in booklet.outline if depth == 1}
    for procedure in DRIVERS_FAULTS.procedures(shipped.rulebook):
        for card in compact_cards(procedure, setting):
            first = starts[card.title]
            large = "".join(page.text_from(11) for page in booklet.pages[first : first + 2])
            for run in (run for row in (*card.boxed, *card.body) for run in runs_of(row)):
                assert squashed(run.text) in large, card.title


def test_an_emergency_is_on_the_cover_and_opens_its_page_with_its_first_steps_at_14_pt(
    shipped, booklet
):
    cover = [(text, page) for _, text, (page, _) in booklet.pages[0].links]
    for procedure in CardSet("ch", "emergencies", "driver").chosen(shipped.rulebook):
        page = next(page for text, page in cover if text.startswith(squashed(procedure.title)))
        large = booklet.pages[page].text_from(14)
        assert large.startswith(squashed(procedure.title) + "SOFORTMASSNAHMEN")
        for step in Walk(procedure).to_next_question().steps[:-1]:
            assert squashed(step.text) in large


def test_nothing_leaves_the_page_or_enters_the_binding_and_no_glyph_is_missing(booklet):
    for number, page in enumerate(booklet.pages, 1):
        width, height = page.size
        least, most = (40, width - 9) if number % 2 else (9, width - 40)
        assert "[U+" not in page.text and "inoffiziellesHilfsmittel" in page.text
        for left, bottom, right, top in page.boxes:
            assert least < left <= right < most and 12 < bottom <= top < height - 12


def test_a_printed_page_number_is_that_of_its_link(booklet):
    named = [
        (text, target)
        for page in booklet.pages
        for _, text, (target, _) in page.links
        if text.startswith("S.") and text[2:].isdigit()
    ]
    assert len(named) > 100
    assert [text for text, target in named if text != f"S.{target + 1}"] == []


def test_doubts_stand_at_the_end_and_the_index_has_symptoms_in_the_booklets_language(
    shipped, booklet
):
    doubts, index = [page for depth, _, page in booklet.outline if depth == 0][-2:]
    front, back, last = (
        "".join(page.text for page in booklet.pages[part])
        for part in (slice(doubts), slice(doubts, index), slice(index, None))
    )
    steps = shipped.rulebook.procedure("ch-fire-on-board").steps.values()
    doubt = squashed(next(step.doubt for step in steps if step.doubt))
    assert doubt in back and doubt not in front
    assert "Entgleisung→" in last and "klaxon" not in last.lower()


def test_a_card_that_the_booklet_lacks_is_named_as_missing(shipped, booklet):
    text = "".join(page.text for page in booklet.pages)
    assert "→Schleppfahrtvorbereiten(nichtindiesemHeft)■" in text
    assert "→AufgegleistesFahrzeug,S." in text
    assert "diesemHeft" not in text_of(shipped.cards.pdf(["ch-danger"], Format()))


def test_a_lifted_limit_of_another_card_is_named_with_its_step(shipped):
    text = text_of(shipped.cards.pdf(["ch-after-fire"], Format()))
    assert "Hebtauf:80km/h(BrandimZug,Schritt1);dieAuflage(BrandimZug,Schritt2)" in text


def test_a_column_does_not_end_between_two_answers_of_one_question(shipped):
    setting = shipped.cards.setting(Format(), "driver")
    (card,) = compact_cards(shipped.rulebook.procedure(PANTOGRAPH), setting, [PANTOGRAPH])
    (side,) = Sheets(setting, "ch", bound=True).sides(card)
    column_of = {each.row.label: left for left, _, each in side.rows}
    assert column_of["3"] < column_of["26"]
    assert column_of["15"] == column_of["15a"] == column_of["15b"] == column_of["15c"]


def test_a_sign_never_stands_alone_on_a_line():
    runs = [Run("Go on with that card"), Run("\u00a0■")]
    for width in range(60, 130):
        assert SetText([runs], 11, width).last_line_width >= width_of("card\u00a0■", 11) - 0.01


def test_a_card_shows_phone_numbers_combinations_and_what_is_due(shipped):
    book = shipped.rulebook
    text = text_of(shipped.cards.pdf(["ch-after-fire"], Format()))
    procedure = book.procedure("ch-after-fire")
    contacts = [c for step in procedure.steps.values() for c in book.contacts_of(step, "ch")]
    assert squashed(contact_line(contacts[0])) in text
    assert squashed(book.combinations["ch-guard-in-cab-after-fire"].text) in text
    assert "Zwingend:" + squashed(book.procedure("ch-brake-isolated").title) + ",abSchritt" in text


@pytest.mark.parametrize(
    ("text", "limit", "printed"),
    [
        ("Run at 40 km/h to Bern.", {"vmax_kmh": 40, "until": "to Bern"}, ""),
        ("Run at 140 km/h.", {"vmax_kmh": 40, "until": "to Bern"}, " 40 km/h [to Bern]"),
        ("Let passengers stay in the coach.", {"condition": "No passengers in the coach"},
         " [No passengers in the coach]"),
        ("Run at 5 km/h in curves.", {"vmax_kmh": 5, "where": "in curves of 35 m"},
         " [in curves of 35 m]"),
        ("Do not go on.", {"stop": True}, ""),
        ("Wait.", {"stop": True}, " Do not go on"),
    ],
)  # fmt: skip
def test_a_restriction_adds_only_what_its_step_leaves_unsaid(text, limit, printed):
    runs = with_limit(text, Restriction(**limit), Translator("en", lambda _: {}))
    assert "".join(run.text for run in runs).replace("\u00a0", " ") == text + printed


def test_the_pocket_set_folds_from_two_sheets(shipped):
    data = shipped.cards.booklet(CardSet("ch", "pocket"), Format(folded=True))
    sides = Printed(data, with_steps=False).pages
    assert [page.size for page in sides] == [pytest.approx((842, 595), abs=1)] * 4
    assert [page.text[:2] for page in sides] == ["G·", "A·", "E·", "C·"]
    assert folding_order(5) == [(8, 1), (2, 7), (6, 3), (4, 5)]


def test_the_whole_booklet_has_every_summary_and_table(shipped):
    book, text = shipped.rulebook, text_of(shipped.cards.booklet(CardSet("fr"), Format("A5")))
    lines = [s.text.splitlines()[0] for s in book.summaries.values() if s.network == "fr"]
    cells = [
        c for t in book.tables.values() if t.network == "fr" for r in t.shown_rows() for c in r
    ]
    assert lines and cells
    assert [
        each for each in (*lines, *cells) if squashed(each.removeprefix("- ")) not in text
    ] == []


def with_steps(tmp_path, steps):
    content = tmp_path / "content"
    shutil.copytree(Resources.shipped().content, content, ignore=shutil.ignore_patterns("ch", "fr"))
    shutil.copytree(Resources.shipped().forms, tmp_path / "forms")
    (content / "ch" / "procedures").mkdir(parents=True)
    head = "id: ch-own\ntitle: Essai\nroles: [driver, signaller]\ntopic: vehicle\nsteps:\n"
    lines = (f"  s{n}: {{{each}, cites: ['cff-9.11:9.1']}}\n" for n, each in enumerate(steps))
    (content / "ch" / "procedures" / "ch-own.yaml").write_text(head + "".join(lines), "utf-8")
    return App(tmp_path / "home", language="fr", resources=Resources(tmp_path))


def test_a_role_gets_the_others_step_in_brief_but_with_its_limit(tmp_path):
    theirs = "do: Ordonner., who: Chef-circulation, details: [Leur note], to: s1"
    own = "outcome: Lire <b>ceci</b>., who: Mécanicien, details: [Ma note], due: à Berne"
    cards = with_steps(tmp_path, [theirs + ", restriction: {vmax_kmh: 30}", own]).cards
    drivers, both = (text_of(cards.pdf(["ch-own"], Format(), role)) for role in ("driver", None))
    assert "Chef-circulation:Ordonner.30km/h" in drivers and "Leurnote" not in drivers
    assert "2Lire<b>ceci</b>.Àfaire:àBerneManote" in drivers
    assert "Leurnote" in both and "Mécanicien:Lire" in both


def test_a_step_begins_a_further_card_and_the_numbers_run_on(tmp_path):
    steps = [
        "ask: Où ?, answers: [{label: Ici, to: s1}, {label: Là, to: s2}]",
        "do: Freiner., to: s3",
        "do: Siffler., card: La suite, to: s3",
        "outcome: Finir.",
    ]
    data = with_steps(tmp_path, steps).cards.pdf(["ch-own"], Format())
    first, second = (page.text for page in Printed(data, with_steps=False).pages)
    assert first.startswith("Essai(1/2)") and second.startswith("Lasuite(2/2)")
    assert "Freiner.→4fiche2/2" in first and "Là→3fiche2/2" in first and "Finir" not in first
    assert "3à4de«Essai»" in second and "3Siffler." in second and "4Finir." in second


def test_a_step_taller_than_the_page_is_refused(tmp_path):
    with pytest.raises(InputError, match="too long for one page"):
        with_steps(tmp_path, ["outcome: " + "Un mot. " * 900]).cards.pdf(["ch-own"], Format("A5"))
