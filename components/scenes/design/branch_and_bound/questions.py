"""The questions about `branch-and-bound`."""

from collections import Counter

from boundwalk.components.scenes.design.branch_and_bound.scene import BranchAndBoundScene
from boundwalk.components.scenes.question import Pick, Question, Target
from boundwalk.components.scenes.questions.quiz import Quiz, is_readable, summed
from boundwalk.solvers import Event
from boundwalk.solvers.design.branch_and_bound.events import BranchedNode
from boundwalk.solvers.wording import number


class BranchAndBoundQuiz(Quiz[BranchAndBoundScene]):
    def on_branched(self, event: Event[BranchedNode]) -> Question | None:
        scene, data, network = self.scene, event.data, self.scene.network
        undecided = sorted(set(data["edges"]) - set(data["forced"]))
        if not is_readable(network) or len(data["ties"]) * 2 > len(undecided):
            return None
        degree = Counter(network.ends[data["edges"]].ravel().tolist())
        by_degree = scene.settings["branching"] == "degree"

        def score(edge: int) -> str:
            ends = network.ends[edge].tolist()
            degrees = " and ".join(f"deg({network.vertices[end]}) = {degree[end]}" for end in ends)
            if by_degree:
                return f"{degrees}: {summed(degree[end] for end in ends)}"
            cost, adjacent = network.weights[edge], sum(degree[end] - 1 for end in ends)
            return f"adjacent edges = {adjacent}: {number(cost)} × {adjacent} = {number(cost * adjacent)}"

        target = Target()
        marks = target.on(scene.view)
        for edge in undecided:
            marks.edge(edge, "chosen")
        rule = "sum of its two ends' degrees" if by_degree else "cost × number of adjacent edges"
        mistakes = {edge: f"It has only {score(edge)}." for edge in undecided}
        mistakes |= dict.fromkeys(data["forced"], "It is forced already.")
        return Pick(
            prompt="On which edge of this node's network can the search branch?",
            target=target,
            given={
                "The rule": f"an undecided edge with the highest {rule}",
                "Edges that count": "the thick ones, which are the node's network",
                "Forced, so decided": ", ".join(map(network.edge_name, data["forced"])) or "none",
            },
            right=map(scene.view.edge_target, data["ties"]),
            working=f"{network.edge_name(data['edge'])} has {score(data['edge'])}, and no other has more.",
            mistakes={scene.view.edge_target(edge): reason for edge, reason in mistakes.items()},
            otherwise="It is not in this node's network.",
        )
