import datetime
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest

from assistant.base.messages import InputError
from assistant.base.resources import Resources
from assistant.rules.tree_order import step_numbers
from assistant.services.app import App
from assistant.services.cards.printing import Format
from assistant.services.cards.sets import CardSet
from assistant.services.rule_text import network_name, restriction_line
from tests.support.cards import Printed, squashed

NOW = datetime.datetime(2026, 12, 21, 10, 5, tzinfo=datetime.UTC)
FULL = Format(layout="full")
SIZES = {"A4": (595, 842), "A5": (420, 595)}


class Booklet(Printed):
    def __init__(self, app, network, paper):
        super().__init__(app.cards.booklet(CardSet(network), Format(paper, layout="full")))
        self.app, self.network, self.paper = app, network, paper
        self.procedures = app.rulebook.procedures_for(network)
        starts = [(title, page) for depth, title, page in self.outline if depth == 1]
        self.first_page = {
            each.id: page
            for each in self.procedures
            for title, page in starts
            if title == each.title and squashed(each.applies or "") in self.pages[page].text
        }

    def steps(self):
        """Each step of the content, with what is printed of every step of its card."""
        for procedure in self.procedures:
            card, numbers = self.steps_from(self.first_page[procedure.id]), step_numbers(procedure)
            assert len(card) == len(procedure.steps), procedure.id
            printed = {step_id: card[numbers[step_id]] for step_id in procedure.steps}
            for step_id, step in procedure.steps.items():
                yield procedure, step, printed[step_id], printed


@pytest.fixture(scope="module", params=[("ch", "A5"), ("fr", "A4")], ids=str)
def booklet(request, tmp_path_factory, warm_cache):
    app = App(tmp_path_factory.mktemp("cards"), cache=warm_cache, language="fr", now=lambda: NOW)
    return Booklet(app, *request.param)


def test_all_that_a_step_holds_stands_together_on_one_page(booklet):
    app, book = booklet.app, booklet.app.rulebook
    for procedure, step, printed, _ in booklet.steps():
        numbers = step_numbers(procedure)
        held = [step.text, step.who, step.say, step.doubt, *step.details, *step.inform]
        held += [answer.label for answer in step.answers]
        held += [f"→ {numbers[target]}" for target in step.targets]
        held += [step.restriction and restriction_line(step.restriction, app.t)]
        held += [step.opens and app.items.find(step.opens).title, *step.prefill_text.values()]
        held += map(book.citation, step.cites)
        for text in filter(None, held):
            assert squashed(text) in printed.text, procedure.id
        for caveat in book.caveats(step.cites):
            assert "*" in printed.text and squashed(caveat) in booklet.pages[printed.page].text


def test_each_link_lands_on_its_step_or_on_the_card_it_opens(booklet):
    for procedure, step, printed, card in booklet.steps():
        links = list(printed.links)
        if step.opens in booklet.first_page:
            assert links.pop(0)[0] == booklet.first_page[step.opens]
        for (page, top), target in zip(links, step.targets, strict=True):
            assert page == card[target].page, procedure.id
            assert 0 <= top - card[target].top < 10, procedure.id


def test_a_link_to_another_page_names_that_page(booklet):
    for index, page in enumerate(booklet.pages):
        for _, text, (target, _) in page.links:
            if target != index and "←" not in text:
                assert squashed(booklet.app.t("p. {number}", number=target + 1)) in text


def test_steps_are_12_pt_and_more_and_14_in_an_emergency(booklet):
    for procedure, _, printed, _ in booklet.steps():
        assert min(printed.sizes) >= (14 if procedure.emergency else 12), procedure.id


def test_no_glyph_is_missing_and_nothing_leaves_the_page(booklet):
    for page in booklet.pages:
        width, height = page.size
        assert page.size == pytest.approx(SIZES[booklet.paper], abs=1)
        assert "[U+" not in page.text
        for left, bottom, right, top in page.boxes:
            assert 30 < left <= right < width - 30 and 17 < bottom <= top < height - 30


def test_every_page_names_its_network_date_and_editions_and_is_marked_unofficial(booklet):
    t, book = booklet.app.t, booklet.app.rulebook
    notice = t("railrules is an unofficial aid. The official rules prevail.")
    for page in booklet.pages:
        for text in (notice, t.date(NOW), network_name(booklet.network, t)):
            assert squashed(text) in page.text
    for _, step, printed, _ in booklet.steps():
        for document in book.documents_of(step.cites):
            edition = squashed(f"{document.label} ({document.edition}")
            assert edition in booklet.pages[printed.page].text


def test_contents_and_index_lead_to_every_card_and_emergencies_come_first(booklet):
    chapters = [page for depth, _, page in booklet.outline if depth == 0]
    contents, index = booklet.pages[chapters[0] : chapters[1]], booklet.pages[chapters[-1] :]
    for pages, with_keywords in ((contents, False), (index, True)):
        entries = {}
        for _, text, (target, _) in (link for page in pages for link in page.links):
            entries[target] = entries.get(target, "") + text.lower()
        for each in booklet.procedures:
            for word in (each.title, *(each.keywords[:1] if with_keywords else ())):
                assert squashed(word).lower() in entries[booklet.first_page[each.id]]
    in_order = sorted(booklet.procedures, key=lambda each: booklet.first_page[each.id])
    assert in_order == sorted(in_order, key=lambda each: not each.emergency)


def test_cards_of_two_networks_are_kept_apart(app):
    swiss, french = (app.rulebook.procedures_for(each) for each in ("ch", "fr"))
    printed = Printed(
        app.cards.pdf([swiss[0].id, french[0].id, swiss[1].id], Format("A4", "en", "full"))
    )
    assert [title for _, title, _ in printed.outline] == [
        "CFF (Switzerland)", swiss[0].title, swiss[1].title, "SNCF Réseau (France)", french[0].title
    ]  # fmt: skip
    divider = printed.pages[printed.outline[3][2]]
    assert "thisnetworkonly" in divider.text and not divider.steps


def test_a_changed_clause_is_flagged_at_the_head_and_on_its_steps_only(app, monkeypatch):
    procedure = next(each for each in app.rulebook.procedures.values() if len(each.cites) > 3)
    changed = procedure.cites[-1]
    monkeypatch.setattr(app.library, "changed_clauses", lambda: frozenset({changed}))
    printed, warning = Printed(app.cards.pdf([procedure.id], FULL)), "Therulehaschanged"
    steps = printed.steps_from(0)
    for step_id, number in step_numbers(procedure).items():
        assert (warning in steps[number].text) == (changed in procedure.steps[step_id].cites)
    assert printed.pages[0].text.index(warning) < printed.pages[0].text.index(steps[1].text[:20])


def test_cards_can_be_made_outside_the_thread_of_the_database(app):
    app.journal.record("device", "The database is open")
    with ThreadPoolExecutor() as pool:
        data = pool.submit(app.cards.pdf, ["ch-horn-failure"], FULL).result()
    assert Printed(data).steps_from(0)


def with_one_step(tmp_path, text):
    content = tmp_path / "content"
    shutil.copytree(Resources.shipped().content, content, ignore=shutil.ignore_patterns("ch", "fr"))
    shutil.copytree(Resources.shipped().forms, tmp_path / "forms")
    (content / "ch" / "procedures").mkdir(parents=True)
    (content / "ch" / "procedures" / "ch-own.yaml").write_text(
        "id: ch-own\ntitle: Essai\nroles: [driver]\ntopic: vehicle\n"
        f"steps:\n  only:\n    outcome: {text}\n    cites: [cff-9.11:9.1]\n",
        encoding="utf-8",
    )
    return App(tmp_path / "home", language="fr", resources=Resources(tmp_path))


def test_markup_stays_text_and_a_step_taller_than_the_page_is_reduced_not_split(tmp_path):
    text = "Lire <b>ceci</b> & cela. " * 66
    [page] = Printed(
        with_one_step(tmp_path, text).cards.pdf(["ch-own"], Format("A5", layout="full"))
    ).pages[1:]
    assert squashed(text) in page.text


def test_a_step_too_long_to_be_read_on_one_page_is_refused(tmp_path):
    with pytest.raises(InputError, match="too long for one A5 page"):
        with_one_step(tmp_path, "Encore un mot. " * 400).cards.pdf(
            ["ch-own"], Format("A5", layout="full")
        )
