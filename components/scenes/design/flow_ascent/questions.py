"""The questions about `flow-ascent`."""

from boundwalk.components.scenes.design.ascent.payments import left_label
from boundwalk.components.scenes.design.ascent.questions import AscentQuiz
from boundwalk.components.scenes.design.flow_ascent.scene import FlowAscentScene
from boundwalk.components.scenes.question import Number, Question, Target
from boundwalk.components.scenes.questions.quiz import summed
from boundwalk.solvers import Event
from boundwalk.solvers.design.flow_ascent.events import EdgesPaid, PairStarted, PotentialsFound, UnitSent
from boundwalk.solvers.wording import number


class FlowAscentQuiz(AscentQuiz[FlowAscentScene]):
    def __init__(self, scene: FlowAscentScene) -> None:
        super().__init__(scene)
        self._ends: list[int] = []
        self._flow: list[list[int]] = []

    def on_pair(self, event: Event[PairStarted]) -> None:
        self._ends, self._flow = event.data["pair"], []

    def on_path(self, event: Event[UnitSent]) -> Question | None:
        scene, data, network = self.scene, event.data, self.scene.network
        flow, self._flow = self._flow, data["flow"]
        if not self.readable or data["cancelled"] or len(data["edges"]) < 2 or not data["length"]:
            return None
        target = Target()
        marks = target.on(scene.view)
        self.label_what_is_left(marks)
        for end in self._ends:
            marks.vertex(end, "current")
        for edge, head in flow:
            marks.edge(edge, "good", toward=head)
        stops = [self._ends[0]]
        for edge in data["edges"]:
            stops.append(int(network.ends[edge].sum()) - stops[-1])
        names = [network.vertices[stop] for stop in stops]
        given = {"From": names[0], "To": names[-1], "An edge's label": "what is left to pay on it"}
        if flow:
            given["In use, so not for this unit"] = ", ".join(network.edge_name(edge) for edge, _ in flow)
        return Number(
            prompt=f"{'Another' if flow else 'A'} unit goes from {names[0]} to {names[-1]}. "
            "What is left to pay on its cheapest path?",
            target=target,
            given=given,
            right=data["length"],
            working=f"It goes {' → '.join(names)}, for {summed(scene.left[edge] for edge in data['edges'])}.",
            mistakes=[
                (network.weights[data["edges"]].sum(), "That is the full cost, of which some is paid.")
            ],
            otherwise="Add the labels along a path, and try the detours: tight edges are free"
            + (", and an edge in use is closed." if flow else "."),
        )

    def on_pay(self, event: Event[EdgesPaid]) -> Question | None:
        found: Event[PotentialsFound] = self.previous
        if not self.readable or "top" not in found.data:
            return None
        scene, network = self.scene, self.scene.network
        u = dict.fromkeys(range(len(network.vertices)), found.data["top"])
        u |= {int(vertex): value for vertex, value in found.data["u"]}
        # Across an edge at the source, the difference of u is just the other end's u.
        edges = [
            (int(edge), after)
            for edge, after, _ in event.data["state"]
            if after and all(u[end] for end in network.ends[int(edge)].tolist())
        ]
        if not edges:
            return None
        edge, after = edges[0]
        ends, before = network.ends[edge].tolist(), scene.left[edge]
        low, high = sorted(u[end] for end in ends)
        target = Target()
        marks = target.on(scene.view)
        marks.edge(edge, "current", label=left_label(before, network.weights[edge]))
        for end in ends:
            marks.vertex(end, pins=[f"u={number(u[end])}"])
        return Number(
            prompt=f"The potentials pay the edges. What is then left to pay on {network.edge_name(edge)}?",
            target=target,
            given={"Left to pay so far": number(before)}
            | {f"u at {network.vertices[end]}": number(u[end]) for end in ends},
            right=after,
            working=f"{number(before)} − ({number(high)} − {number(low)}) = {number(after)}.",
            mistakes=[
                (high - low, "That is the payment. Take it from what was left."),
                (0, "An edge turns tight only if u differs across it by all that is left."),
            ],
            otherwise="An edge is paid the difference of u across it.",
        )
