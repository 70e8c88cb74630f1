"""What the window and the paper say about a form."""

from assistant.language.translator import Translator
from assistant.orders.definition import Form
from assistant.rules.rulebook import Rulebook


def unconfirmed_note(t: Translator) -> str:
    return t("Not transmitted until the recipient has confirmed it.")


def model_note(form: Form, t: Translator) -> str:
    if form.own:
        return t("The operator’s own definition, in an unofficial aid.")
    return t("Unofficial model: check it against the infrastructure manager’s book of forms.")


def form_footer(form: Form, rulebook: Rulebook, t: Translator) -> str:
    clauses = ", ".join(rulebook.citation(ref) for ref in form.cites)
    source = " · ".join(filter(None, (form.edition, clauses)))
    return f"{model_note(form, t)}\n{source}"
