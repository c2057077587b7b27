"""The upload view's logic, with each reading done in this process."""

import base64
import json
import zlib

import pytest

from boundwalk.components.jobs.job import Job
from boundwalk.components.jobs.tasks import read_files
from boundwalk.components.problems.form import clicked
from boundwalk.components.problems.profile import profile_of
from boundwalk.components.problems.samples import first_sample, samples_of
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.workbench import text
from boundwalk.components.workbench.views.upload import sheet
from boundwalk.components.workbench.views.upload.state import UploadState
from boundwalk.components.workbench.workspace import Workspace
from boundwalk.solvers.readwrite import Reading, Upload, write_json
from boundwalk.solvers.registry import PROBLEMS

RING = "from,to,km,hours\nA,B,1,10\nB,C,2,20\nC,D,3,30\nD,A,4,40"


class User:
    """An upload's state, used as the view uses it."""

    def __init__(self, problem, content=None):
        sample, self.sample = first_sample(problem)
        self.workspace = Workspace(self.sample, sample.method)
        self.readings, self.is_full = 0, False
        self.state = UploadState(self.workspace, self.read)
        if content:
            self.upload(content)

    def read(self, request):
        job = Job(request)
        self.readings += 1
        if self.is_full:
            job.failure = request.excuses.queue_full
        else:
            job.contents = read_files(request, Reading(request.problem))
        job.done.set()
        return job

    def upload(self, content, name="file"):
        self.state.take_file(Upload(name, content.encode()))

    @property
    def instance(self):
        return self.workspace.instance

    @property
    def fields(self):
        fields = profile_of(self.workspace.problem).form(self.instance, self.state.form)
        return {field.label.split(" (")[0]: field for field in fields}

    def set(self, label, value):
        self.state.change_form(self.fields[label].change(value))

    def click(self, target):
        self.state.change_form(clicked(list(self.fields.values()), target))


def test_the_form_picks_terminals_without_reading_again():
    user = User("design", RING)
    assert user.fields["Terminals"].value == []
    user.set("Disjoint paths", 2)
    for vertex in (0, 2, 3, 0):
        user.click(f"network/v{vertex}")
    assert user.instance.requirements == {"C": 2, "D": 2}
    assert not any("No requirements" in note for note in user.instance.notes)
    user.set("Terminals", [])
    assert (len(user.instance.requirements), user.fields["Terminals"].value, user.readings) == (4, [], 1)


def test_the_form_offers_the_rule_where_requirements_differ_and_keeps_it_for_the_next_table():
    user = User("design", RING)
    assert "A pair needs" not in user.fields
    user.state.set_table("requirements", Upload("levels", b"vertex,r\nA,2\nB,2\nC,1"))
    user.set("A pair needs", "the smaller r (min)")
    user.state.set_table("requirements", Upload("levels", b"vertex,r\nA,2\nB,1"))
    assert (user.instance.rule, user.instance.requirements) == ("min", {"A": 2, "B": 1})


def test_the_form_sets_facilities_and_their_links():
    user = User("location", RING)
    user.set("Facilities", "Depot, Lab")
    user.set("Links of", "Lab")
    user.set("With the weight", 2.5)
    user.click("network/v1")
    user.set("Facilities", "3")
    user.set("Between facilities", 4.0)
    assert user.instance.facilities == ("Depot", "Lab", "F3")
    assert user.instance.vertex_weights.T.tolist() == [[1, 1, 1, 1], [0, 2.5, 0, 0], [1, 1, 1, 1]]
    assert user.instance.facility_weights[0].tolist() == [0, 4, 4]
    user.set("Facilities", "1")
    user.set("Facilities", "A,A")
    assert user.instance.facilities == ("Depot",)
    assert "both called 'A'" in user.state.form_error


def test_the_form_changes_the_current_instance_when_nothing_is_uploaded():
    user = User("assignment")
    user.click("matrix/r1")
    assert user.instance is user.sample
    user.set("Their capacity", 1)
    user.set("Capacity for all", 3)
    assert user.instance.capacity.tolist() == [3, 1] + [3] * (len(user.sample.workers) - 2)
    user.set("Their capacity", None)
    user.set("Capacity for all", None)
    assert (user.instance.capacity.tolist(), user.readings) == (user.sample.capacity.tolist(), 0)


@pytest.mark.parametrize("problem", PROBLEMS)
def test_every_sample_has_a_form_and_a_picture(problem):
    profile, form = profile_of(problem), User(problem).state.form
    for instance in samples_of(problem).values():
        stage = Stage()
        profile.draw_instance(stage, instance, form.focus)
        assert profile.form(instance, form) and stage.describe_views()


def test_a_role_is_changed_and_the_form_is_kept_while_it_fits():
    user = User("design", RING)
    user.set("Terminals", ["A", "C"])
    user.state.set_role(4, "weight")
    assert (user.instance.network.weights.sum(), list(user.instance.requirements)) == (100, ["A", "C"])
    user.state.set_guess("last_row", "2")
    assert list(user.instance.requirements) == ["A", "B"]
    assert "was reset" in user.state.form_error


def test_an_extra_table_replaces_what_the_form_said_of_the_same_thing():
    user = User("design", RING)
    user.set("Disjoint paths", 2)
    user.state.set_table("requirements", Upload("r", b"vertex,r\nA,1\nB,1"))
    assert user.instance.requirements == {"A": 1, "B": 1}


def test_a_refusal_marks_its_cell_keeps_the_instance_and_holds_solve_back():
    user = User("design", "Cables\nfrom,to,cost\nA,B,3\nB,C,lots")
    marks = sheet.marks(user.state.sheet, user.state.reading, user.state.overrides)
    assert (marks["offending"], marks["firstRow"], marks["roles"]) == (
        (4, 3),
        2,
        {1: "end", 2: "end", 3: "weight"},
    )
    assert user.instance is user.sample and user.workspace.upload_unread
    user.state.discard()
    assert user.state.reading.instance is user.sample and not user.workspace.upload_unread


def test_a_cell_at_fault_is_shown_however_far_down_it_is():
    rows = [f"V{at},V{at + 1},{'lots' if at == 1500 else 1}" for at in range(2000)]
    state = User("design", "\n".join(["from,to,cost", *rows])).state
    plan, (row, column) = state.reading.plan, state.reading.error.cell
    assert plan.cells[plan.rows.index(row)][plan.columns.index(column)] == "lots"
    assert state.sheet.caption.startswith("1,021 of 2,001 rows and 3 columns.")


def test_a_full_queue_keeps_the_file_for_another_try():
    user = User("design")
    user.is_full = True
    user.upload(RING)
    assert "server is full" in str(user.state.reading.error)
    assert user.state.can_retry and user.instance is user.sample
    user.is_full = False
    user.state.read()
    assert user.instance.network.vertices == tuple("ABCD")


def test_a_graph_file_shows_its_edges():
    user = User("design", RING)
    user.upload(write_json(user.instance).decode(), "ring.json")
    shown = json.loads(zlib.decompress(base64.b64decode(user.state.sheet.packed)))
    assert (shown["headings"], shown["cells"][0]) == (["From", "To", "Weight"], ["A", "B", "1"])


def test_a_label_cannot_leave_its_code_span():
    assert text.literal("a ``![b](c)`\n\nd") == "``` a ``![b](c)` d ```"
