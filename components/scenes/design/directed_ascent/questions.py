"""The questions about `directed-ascent`."""

from boundwalk.components.scenes.design.ascent.questions import cheapest
from boundwalk.components.scenes.design.directed_ascent.scene import DirectedAscentScene
from boundwalk.components.scenes.question import Number, Question, Target
from boundwalk.components.scenes.questions.quiz import Quiz, extreme, summed
from boundwalk.solvers import Event
from boundwalk.solvers.design.directed_ascent.events import MoatChosen, MoatRaised
from boundwalk.solvers.wording import number


class DirectedAscentQuiz(Quiz[DirectedAscentScene]):
    def on_raise(self, event: Event[MoatRaised]) -> Question | None:
        chosen: Event[MoatChosen] = self.previous
        scene, moat, network = self.scene, chosen.data, self.scene.network
        left = dict(zip(moat["edges"], moat["left"], strict=True))
        heads = dict(zip(moat["edges"], moat["heads"], strict=True))
        shown = cheapest(left)
        paid = {edge: network.weights[edge] - left[edge] for edge in shown}
        # With nothing paid, the answer is only the least of the costs.
        if len(left) < 2 or not any(paid.values()):
            return None
        target = Target()
        marks = target.on(scene.view)
        scene.moats.mark_current(marks, "S", risen=False)
        given: dict[str, str] = {}
        rests = [f"{number(network.weights[edge])} − {number(paid[edge])}" for edge in shown]
        for edge, rest in zip(shown, rests, strict=True):
            scene.mark_arc(marks, edge, heads[edge], rest)
            tail = network.ends[edge].sum() - heads[edge]
            arc = f"{network.vertices[tail]} → {network.vertices[heads[edge]]}"
            if arc in given:
                return None
            given[arc] = f"cost {number(network.weights[edge])}, paid {number(paid[edge])}"
        if len(left) > len(shown):
            given["Other arcs into S"] = "are no nearer to tight"
        before, delta = chosen.lower or 0, event.data["delta"]
        return Number(
            prompt="The arcs into S are paid at the same rate until one turns tight. What is the bound then?",
            target=target,
            given={"Bound so far": number(before)} | given,
            right=before + delta,
            working=f"δ is {extreme('min', rests, number(delta))}. A tree enters S at least once, "
            f"so the bound is {summed([before, delta])}.",
            mistakes=[
                (delta, "That is δ. Add it to the bound so far."),
                (
                    before + network.weights[shown].min(),
                    "Only the part of a cost that is not yet paid counts.",
                ),
                *((before + left[edge], "Another arc turns tight before that one.") for edge in shown),
            ],
            otherwise="The bound gains the least that is left to pay on any arc into S.",
        )
