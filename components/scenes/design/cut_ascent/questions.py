"""The questions about `cut-ascent`."""

from boundwalk.components.scenes.design.ascent.payments import left_label
from boundwalk.components.scenes.design.ascent.questions import AscentQuiz, cheapest, set_name
from boundwalk.components.scenes.design.cut_ascent.scene import CutAscentScene
from boundwalk.components.scenes.question import Number, Pick, Question, Target
from boundwalk.components.scenes.questions.quiz import extreme
from boundwalk.solvers import Event
from boundwalk.solvers.design.cut_ascent.events import CutChosen, CutRaised
from boundwalk.solvers.wording import count, number


class CutAscentQuiz(AscentQuiz[CutAscentScene]):
    def on_raise(self, event: Event[CutRaised]) -> Question | None:
        chosen: Event[CutChosen] = self.previous
        cut = chosen.data
        left = {edge: self.scene.left[edge] for edge in cut["edges"] if edge not in cut["held"]}
        has_choice = len(cut["inside"]) > 1 and len(set(left.values())) > 1
        if self.readable and has_choice and self.asked % 2:
            return self._ask_edge(cut, left)
        # With one edge to buy out of two, the answer is only the smaller of two numbers.
        is_plain = len(left) < (3 if cut["paths"] - len(cut["held"]) == 1 else 2)
        return None if is_plain else self._ask_bound(cut, left, chosen.lower or 0)

    def _ask_edge(self, cut: CutChosen, left: dict[int, float]) -> Question:
        scene, target, least = self.scene, Target(), min(left.values())
        marks = target.on(scene.view)
        scene.moats.mark_current(marks, "S", risen=False)
        self.label_what_is_left(marks)
        tight = [edge for edge in left if left[edge] == least]
        mistakes = {edge: f"It has {number(left[edge])} left to pay, and another has less." for edge in left}
        mistakes |= dict.fromkeys(cut["held"], "It is tight already.")
        return Pick(
            prompt="The cut around S rises. Which edge turns tight first?",
            target=target,
            given={"S": set_name(scene, cut["inside"]), "An edge's label": "what is left to pay on it"},
            right=map(scene.view.edge_target, tight),
            working="The edges that leave S and are not tight are paid at the same rate: "
            f"{extreme('min', map(number, left.values()), number(least))}, "
            f"on {scene.network.edge_name(tight[0])}.",
            mistakes={scene.view.edge_target(edge): reason for edge, reason in mistakes.items()},
            otherwise="Only an edge with exactly one end in S is paid.",
        )

    def _ask_bound(self, cut: CutChosen, left: dict[int, float], before: float) -> Question:
        scene, target, shown = self.scene, Target(), cheapest(left)
        paths, held, delta = cut["paths"], len(cut["held"]), min(left.values())
        marks = target.on(scene.view)
        scene.moats.mark_current(marks, "S", risen=False)
        for edge in scene.view.few(list(left), left.__getitem__):
            marks.edge(edge, "cut", label=left_label(left[edge], self.scene.network.weights[edge]))
        amounts = ", ".join(number(left[edge]) for edge in shown)
        bound = before + (paths - held) * delta
        return Number(
            prompt="The cut around S rises until an edge turns tight. What is the bound then?",
            target=target,
            given={
                "Bound so far": number(before),
                "Edges that must leave S, k": str(paths),
                "Tight edges that leave S, h": str(held),
                "Left to pay on the others": amounts + ", and larger amounts" * (len(left) > len(shown)),
            },
            right=bound,
            working=f"δ is {extreme('min', (number(left[edge]) for edge in shown), number(delta))}. "
            f"The bound gains (k − h) × δ: "
            f"{number(before)} + ({paths} − {held}) × {number(delta)} = {number(bound)}.",
            mistakes=[
                (before + delta, f"Any network needs {count(paths - held, 'more edge')}, and each pays δ."),
                (before + paths * delta, "An edge that is tight already has nothing left to pay."),
                (bound - before, "That is the gain. Add it to the bound so far."),
                (delta, "That is δ, by which the cut rises."),
            ],
            otherwise="The cut rises by the least that is left, once for each edge that it still needs.",
        )
