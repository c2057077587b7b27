"""How many sites may open."""

from components.problems.forms.fields import Field, Form, NumberField
from solvers import CenterInstance


def center_form(instance: CenterInstance, form: Form) -> list[Field]:
    return [NumberField("Sites to open", instance.p, lambda p: form.with_keyword("facilities", p), least=1)]
