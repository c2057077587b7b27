"""How many sites may open."""

from boundwalk.components.problems.form import Field, Form, NumberField
from boundwalk.solvers import CenterInstance


def center_form(instance: CenterInstance, form: Form) -> list[Field]:
    return [NumberField("Sites to open", instance.p, lambda p: form.with_keyword("facilities", p), least=1)]
