import re

import pypdfium2
import pytest
from reportlab.lib.units import mm

from assistant.base.resources import Resources
from assistant.base.schema import LANGUAGES
from assistant.language.prose import prose_of
from assistant.orders.filling import FormError
from assistant.orders.writing import written
from assistant.printing.paper import missing_glyphs
from tests.support.orders import SLOW, confirmed, draft, full_values, pdf_text

FORMS = sorted(path.stem for path in Resources.shipped().forms.glob("*.yaml"))
PAPERS = {"A4": (595, 842), "A5": (420, 595)}
UNPRINTABLE = 5 * mm


def packed(text):
    return "".join(text.split())


def assert_on_the_page(data):
    for page in pypdfium2.PdfDocument(data):
        width, height = page.get_size()
        for each in page.get_objects():
            left, bottom, right, top = each.get_bounds()
            assert min(left, bottom, width - right, height - top) >= UNPRINTABLE


@pytest.mark.parametrize("form_id", FORMS)
def test_every_field_is_on_one_page_blank_and_filled(app, form_id):
    form, t = app.forms.get(form_id, "fr"), app.content.translator("fr")
    for paper, size in PAPERS.items():
        for values in ({}, full_values(form)):
            data = app.forms.pdf(form_id, values, language="fr", paper=paper)
            [page] = pypdfium2.PdfDocument(data)
            assert tuple(map(round, page.get_size())) == size
            assert_on_the_page(data)
            text = pdf_text(data)
            wanted = [form.name, form.edition, *form.all_notes]
            wanted += [part for field in form.fields for part in (field.number or "", field.label)]
            wanted += [written(f, values[f.id], t.render) for f in form.fields if f.id in values]
            assert [each for each in wanted if packed(each) not in packed(text)] == []
            ticked = [field for field in form.fields if field.is_box and field.id in values]
            assert text.split().count("X") == len(ticked)


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_glyph_is_missing_and_nothing_leaves_the_page_in_any_language(app, language):
    for form in app.forms.all(language).values():
        assert missing_glyphs("".join(prose_of(form))) == set()
        assert_on_the_page(app.forms.pdf(form.id, language=language, paper="A5"))


def test_a_form_says_that_it_is_unofficial_and_not_yet_transmitted(app):
    text = pdf_text(app.forms.pdf("ie-3", full_values(app.forms.get("ie-3"))))
    assert "Unofficial model" in text
    assert "Not transmitted" in text


@pytest.mark.parametrize(
    "typed", ["0123", "<b>1 &amp; 2</b> <img src='x'/> <para", "=1+1 {0} %s \\n", "≤ 26 ‰ → Zürich"]
)
def test_typed_text_stays_text(app, typed):
    values = full_values(app.forms.get("ie-1")) | {"train": typed, "additional": typed}
    # Once more in the footer.
    assert packed(pdf_text(app.forms.pdf("ie-1", values))).count(packed(typed)) == 3


def test_a_character_that_the_font_lacks_shows_as_its_code(app):
    values = full_values(app.forms.get("ie-1")) | {"additional": "voie 東"}
    assert "voie [U+6771]" in pdf_text(app.forms.pdf("ie-1", values))


@pytest.mark.parametrize("key", ["train", "at-signal", "additional"])
@pytest.mark.parametrize("separator", [" ", "\n", ""])
def test_very_long_text_is_printed_in_full(app, key, separator):
    # The dashes fill the footer, which repeats the start of the train number.
    typed = "-" * 40 + (separator + "Ŋ") * (150 if separator == "\n" else 2500)
    values = full_values(app.forms.get("ie-1")) | {key: typed}
    data = app.forms.pdf("ie-1", values, paper="A5")
    assert pdf_text(data).count("Ŋ") == typed.count("Ŋ")
    assert_on_the_page(data)


def test_an_order_is_printed_with_what_has_become_of_it(app):
    app.change_settings(role="signaller", desk_prefix="LS")
    register = app.register
    with pytest.raises(FormError):
        register.pdf(draft(app, "ch-order-5", {}))
    assert "Draft, not transmitted" in pdf_text(register.pdf(draft(app, "ch-order-5", SLOW)))
    order = confirmed(app, "ch-order-5", SLOW)
    assert re.search("In force Confirmed .* by Rey, MEC", pdf_text(register.pdf(order)))
    confirmed(app, "ch-order-4", {"revoked": "LS-001"})
    assert re.search(r"Revoked .* \(LS-002\)", pdf_text(register.pdf(app.orders.find(order.id))))


def test_the_hand_over_sheet_lists_what_is_still_open(app):
    app.change_settings(role="signaller", desk_prefix="LS", name="<i>Favre", desk_location="Sion")
    app.orders.carry_out(confirmed(app, "ch-order-5", SLOW))
    confirmed(app, "ch-order-5", SLOW | {"additional": "Ŋ " * 6000})
    draft(app, "ch-order-3", {"train": "777"})
    data = app.handover.pdf()
    text = pdf_text(data)
    assert re.search("Sion.*in force.*0123.*LS-002.*40 km/h.*Not transmitted.*777.*<i>Favre", text)
    assert "LS-001" not in text
    assert text.count("Ŋ") == 6000
    assert_on_the_page(data)
