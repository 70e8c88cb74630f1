"""Valid values for any form, and orders taken through their life cycle."""

import pypdfium2

SAMPLES = {
    "text": "Châtel-St-Denis",
    "lines": "Annoncer l’arrivée au poste.",
    "code": "B12",
    "number": "126,5",
    "count": "14",
    "speed": "40",
    "date": "2026-12-21",
    "time": "10:05",
    "tick": "yes",
    "yes-no": "yes",
}
HEAD = {"train": "0123", "issuer-location": "Lausanne"}
PASS_SIGNAL = {"pass": "yes", "first-signal": "B12"}
STOP = {"remain": "yes"}
SLOW = {"speed-limit": "yes", "speed": "40", "from-km": "12.4", "to": "Sion", "boards": "no"}


def full_values(form):
    """Every field filled, but for those that contradict another."""
    values = {each.id: SAMPLES.get(each.kind) or next(iter(each.options)) for each in form.fields}
    for check in (check for section in form.sections for check in section.checks):
        for other in (check.at_most_one or ())[1:]:
            del values[other]
    values = {f.id: values[f.id] for f in form.fields if {f.id, f.under or f.id} <= values.keys()}
    named = {"train": "0123", "identification": "LS-007"}
    return values | {key: value for key, value in named.items() if key in values}


def draft(app, form_id, values):
    order = app.orders.new(form_id)
    return app.orders.save_draft(order, order.values | HEAD | values)


def confirmed(app, form_id, values):
    return app.orders.confirm(app.orders.read_back(draft(app, form_id, values)), "Rey", "MEC")


def pdf_text(data):
    pages = (page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(data))
    # PDFium gives a hyphen at the end of a line as U+FFFE.
    return " ".join(" ".join(pages).replace("\ufffe", "-").split())
