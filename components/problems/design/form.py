"""Which vertices are terminals, and how many paths they need."""

from boundwalk.components.problems.form import (
    ChoiceField,
    Field,
    Form,
    NamesField,
    NumberField,
    common_value,
    picked_vertices,
    spread,
)
from boundwalk.solvers import DesignInstance

RULE_NAMES = {"max": "the larger r (max)", "min": "the smaller r (min)"}
RULES_BY_NAME = {name: rule for rule, name in RULE_NAMES.items()}


def design_form(instance: DesignInstance, form: Form) -> list[Field]:
    vertices = instance.network.vertices
    levels = {name: level for name, level in instance.requirements.items() if level}
    paths = common_value(levels.values())

    def set_terminals(names: list[str]) -> Form:
        # A new terminal needs as many paths as the form shows.
        return form.with_keyword("terminals", names or vertices).with_keyword("paths", paths)

    terminals, placeholder = picked_vertices(list(levels), vertices, form.goal.get("terminals"))
    fields: list[Field] = [
        NamesField("Terminals", terminals, set_terminals, vertices, placeholder),
        NumberField(
            "Disjoint paths",
            paths,
            lambda value: form.with_keyword("paths", value),
            least=1,
            placeholder=spread(levels.values()),
        ),
    ]
    # Among equal requirements the two rules are the same.
    if len(set(instance.requirements.values())) > 1:
        fields.append(
            ChoiceField(
                "A pair needs",
                RULE_NAMES[instance.rule],
                lambda name: form.with_keyword("rule", RULES_BY_NAME[name]),
                list(RULES_BY_NAME),
                long_names=True,
            )
        )
    return fields
