"""The page of assignment to the fewest workers."""

from components.problems.attempts.assignment import AssignmentAttempt
from components.problems.forms.assignment import assignment_form
from components.problems.profile import Family, GeneratorParameter, Profile, Sample, WhyNot
from components.scenes.assignment.answer import AnswerScene
from components.scenes.assignment.augmenting import AugmentingScene
from components.scenes.assignment.comparison import draw_comparison
from components.scenes.assignment.glossaries import GLOSSARIES
from components.scenes.assignment.potentials import PotentialsScene
from components.scenes.assignment.teams import TeamsScene
from components.scenes.assignment.trees import BranchAndBoundScene, HallCutsScene
from components.scenes.elements import draw_assignment_elements
from components.scenes.instances import draw_skills
from components.scenes.questions.potentials import PotentialsQuiz
from components.scenes.questions.rosters import AugmentingQuiz, BranchAndBoundQuiz, HallCutsQuiz, TeamsQuiz
from solvers import AssignmentInstance
from solvers.assignment.conversion import solution_table
from solvers.assignment.generators import random_skills
from solvers.assignment.result import AssignmentSolution
from solvers.wording import count, listing

MODEL = r"""
Worker $i$ can do task $j$ if $a_{ij} = 1$, and takes at most $D_i$ tasks. Let $x_{ij} = 1$ when $i$ gets $j$,
and $y_i = 1$ when $i$ gets any task at all.

$$
\min \sum_i y_i \quad \text{subject to} \quad \sum_i x_{ij} = 1, \qquad \sum_j x_{ij} \le D_i\, y_i,
\qquad x_{ij} \le a_{ij}, \qquad x, y \in \{0, 1\}.
$$

A team can do all the tasks exactly when it has enough room for every set $J$ of tasks (Theorem 2):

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


PROFILE = Profile(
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
    scenes={
        "augmenting": AugmentingScene,
        "potentials": PotentialsScene,
        "enumeration": TeamsScene,
        "interval": TeamsScene,
        "branch-and-bound": BranchAndBoundScene,
        "hall-cuts": HallCutsScene,
    },
    editor_button="Edit",
    glossaries=GLOSSARIES,
    quizzes={
        "augmenting": AugmentingQuiz,
        "potentials": PotentialsQuiz,
        "enumeration": TeamsQuiz,
        "interval": TeamsQuiz,
        "branch-and-bound": BranchAndBoundQuiz,
        "hall-cuts": HallCutsQuiz,
    },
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
