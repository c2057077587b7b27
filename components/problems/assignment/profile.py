"""The page of the assignment problem."""

from boundwalk.components.problems.assignment.attempt import AssignmentAttempt
from boundwalk.components.problems.assignment.exercises import EXERCISES
from boundwalk.components.problems.assignment.form import assignment_form
from boundwalk.components.problems.profile import (
    Family,
    GeneratorParameter,
    MethodDisplay,
    Profile,
    Sample,
    WhyNot,
)
from boundwalk.components.scenes.assignment.augmenting.questions import AugmentingQuiz
from boundwalk.components.scenes.assignment.augmenting.scene import AugmentingScene
from boundwalk.components.scenes.assignment.base import AnswerScene
from boundwalk.components.scenes.assignment.branch_and_bound.glossary import BranchAndBoundGlossary
from boundwalk.components.scenes.assignment.branch_and_bound.questions import BranchAndBoundQuiz
from boundwalk.components.scenes.assignment.branch_and_bound.scene import BranchAndBoundScene
from boundwalk.components.scenes.assignment.comparison import draw_comparison
from boundwalk.components.scenes.assignment.glossary import RosterGlossary
from boundwalk.components.scenes.assignment.hall_cuts.glossary import HallCutsGlossary
from boundwalk.components.scenes.assignment.hall_cuts.questions import HallCutsQuiz
from boundwalk.components.scenes.assignment.hall_cuts.scene import HallCutsScene
from boundwalk.components.scenes.assignment.instance import draw_assignment_elements, draw_skills
from boundwalk.components.scenes.assignment.potentials.glossary import PotentialsGlossary
from boundwalk.components.scenes.assignment.potentials.questions import PotentialsQuiz
from boundwalk.components.scenes.assignment.potentials.scene import PotentialsScene
from boundwalk.components.scenes.assignment.teams.glossary import TeamsGlossary
from boundwalk.components.scenes.assignment.teams.questions import TeamsQuiz
from boundwalk.components.scenes.assignment.teams.scene import TeamsScene
from boundwalk.solvers import AssignmentInstance
from boundwalk.solvers.assignment.generators import random_skills
from boundwalk.solvers.assignment.result import AssignmentSolution, solution_table
from boundwalk.solvers.wording import count, listing

MODEL = r"""
Worker $i$ can do task $j$ if $a_{ij} = 1$, and takes at most $D_i$ tasks. Let $x_{ij} = 1$ when $i$ gets $j$,
and $y_i = 1$ when $i$ gets any task at all.

$$
\begin{aligned}
\min\; &\sum_i y_i \\
\text{subject to}\; &\sum_i x_{ij} = 1, \quad \sum_j x_{ij} \le D_i\, y_i, \\
&x_{ij} \le a_{ij}, \quad x, y \in \{0, 1\}.
\end{aligned}
$$

A team can do all the tasks exactly when it has enough room for every set $J$ of tasks (Theorem 2 of
the paper by Mukhin and Chernyshova that poses this problem):

$$
\sum_i \min\Bigl(D_i, \sum_{j \in J} a_{ij}\Bigr)\, y_i \ge |J|.
$$
"""


def roster_changes(
    instance: AssignmentInstance, before: AssignmentSolution, after: AssignmentSolution
) -> list[str]:
    old, new = before["assignment"], after["assignment"]
    old_team, new_team = set(old.values()), set(new.values())
    changes = [
        f"{heading} the team: {listing(worker for worker in instance.workers if worker in workers)}."
        for heading, workers in (("Joining", new_team - old_team), ("Leaving", old_team - new_team))
        if workers
    ]
    moves = [f"{task} from {old[task]} to {new[task]}" for task in instance.tasks if old[task] != new[task]]
    if moves:
        changes.append(f"{count(len(moves), 'task moves', 'tasks move')}: {listing(moves)}.")
    return changes


PROFILE = Profile[AssignmentInstance, AssignmentSolution](
    name="assignment",
    title="Fewest workers",
    pitch="Each worker can do only some of the tasks, and only so many. Do them all with the smallest team.",
    goal="Give every task to someone who can do it, with as few workers as possible.",
    model=MODEL,
    objective="workers",
    samples=(
        Sample("bistro.json", "augmenting"),
        Sample("festival.json", "augmenting"),
        Sample("clinic.json", "potentials"),
        Sample("interpreters.json", "enumeration"),
        Sample("school.json", "interval"),
        Sample("renovation.json", "branch-and-bound"),
        Sample("relays.json", "hall-cuts"),
        Sample("hospital.json", "hall-cuts", large=True),
    ),
    families=(
        Family(
            "Random skills",
            random_skills,
            (
                GeneratorParameter("workers", "Workers", 8, 1, 500),
                GeneratorParameter("tasks", "Tasks", 12, 1, 2000),
                GeneratorParameter("density", "Chance that a worker can do a task", 0.3, 0.01, 1.0),
                GeneratorParameter("least_capacity", "Least capacity", 2, 0, 100),
                GeneratorParameter("most_capacity", "Most capacity", 5, 1, 100),
            ),
        ),
    ),
    displays={
        "augmenting": MethodDisplay(AugmentingScene, RosterGlossary, AugmentingQuiz),
        "potentials": MethodDisplay(PotentialsScene, PotentialsGlossary, PotentialsQuiz),
        "enumeration": MethodDisplay(TeamsScene, TeamsGlossary, TeamsQuiz),
        "interval": MethodDisplay(TeamsScene, TeamsGlossary, TeamsQuiz),
        "branch-and-bound": MethodDisplay(BranchAndBoundScene, BranchAndBoundGlossary, BranchAndBoundQuiz),
        "hall-cuts": MethodDisplay(HallCutsScene, HallCutsGlossary, HallCutsQuiz),
    },
    exercises=EXERCISES,
    editor_button="Edit",
    form=assignment_form,
    draw_instance=draw_skills,
    draw_elements=draw_assignment_elements,
    answer_name="roster",
    answer_table=solution_table,
    draw_solution=AnswerScene.draw_result,
    attempt=AssignmentAttempt,
    why_not=WhyNot(
        pickers=lambda instance: {"Worker": instance.workers},
        decision=lambda instance, picks: instance.workers[picks[0]],
        changes=roster_changes,
        draw=draw_comparison,
    ),
)
