"""One user's uploaded files, what they were read as, and the form. Nothing here draws."""

import threading
from collections.abc import Callable

from boundwalk.components.jobs.job import Job
from boundwalk.components.jobs.messages import FileContents, ReadRequest
from boundwalk.components.problems.form import Form
from boundwalk.components.workbench.views.upload.sheet import Sheet, sheet_of
from boundwalk.components.workbench.waiting import QUIET_SECONDS
from boundwalk.components.workbench.workspace import Workspace
from boundwalk.solvers import InputError, Instance
from boundwalk.solvers.checking.verdicts import verdicts
from boundwalk.solvers.readwrite import Reading, Upload
from boundwalk.solvers.readwrite.api import complete
from boundwalk.solvers.readwrite.overrides import OverrideName, Overrides
from boundwalk.solvers.readwrite.parts import parts_of
from boundwalk.solvers.readwrite.plan import OVERRIDE_OF_ROLE, Role, with_role
from boundwalk.solvers.registry import files_of


class UploadState:
    """An upload, which lasts until the workspace gets an instance from elsewhere.

    It holds the files itself, since Streamlit forgets an uploader that is off screen.

    Attributes:
        main: The uploaded file. Without one, the workspace's instance, to which tables and the form apply.
        files_received: Part of the uploaders' keys, so that they are empty again after each file.
        job: The reading that is under way.
        contents: What the files were last read as, and `reading` the same with the form applied.
        can_retry: Whether the last reading failed for a reason other than its input.
        form_error: Why the last change to the form was refused, or why the form was reset.
    """

    def __init__(self, workspace: Workspace, submit: Callable[[ReadRequest], Job[ReadRequest]]) -> None:
        self.workspace = workspace
        self._submit = submit
        # Streamlit may start a rerun while the previous one is still running in another thread.
        self._lock = threading.RLock()
        self.files_received = 0
        self.job: Job[ReadRequest] | None = None
        self.discard()

    def discard(self) -> None:
        """Forget the files, and start from the workspace's instance."""
        if self.job:
            self.job.abandon()
        workspace = self.workspace
        self.main: Upload | Instance = workspace.instance
        workspace.keep(self)
        self.tables: dict[str, Upload] = {}
        self.overrides: Overrides = {}
        self.job = None
        self.names = ""
        self.contents = FileContents(Reading(workspace.problem), parts_of(workspace.instance))
        self.reading = Reading(workspace.problem, instance=workspace.instance)
        self.sheet: Sheet | None = None
        self.can_retry = False
        self.form = Form()
        self.form_error = ""
        workspace.upload_unread = False

    @property
    def has_file(self) -> bool:
        return isinstance(self.main, Upload)

    def take_file(self, upload: Upload) -> None:
        is_same_file = isinstance(self.main, Upload) and self.main.name == upload.name
        if not is_same_file:
            self.form = Form()
            if self.reading.instance:
                self.tables = {}  # They belong to the instance that is being replaced.
        self.main, self.overrides, self.sheet = upload, {}, None
        self.reading = Reading(self.workspace.problem)
        self.read()

    def set_table(self, name: str, upload: Upload | None) -> None:
        """Add or remove an extra table. A new table replaces what the form said of the same thing."""
        if upload is None:
            self.tables.pop(name, None)
        else:
            self.tables[name] = upload
            goal = self.form.goal
            keywords = files_of(self.workspace.problem).keywords
            self.form = Form({key: goal[key] for key in goal if keywords[key].table != name})
        self.read()

    def override(self, overrides: Overrides) -> None:
        """Set these overrides, and keep the others. An empty value leaves one to be guessed."""
        self.overrides = {name: value for name, value in (self.overrides | overrides).items() if value}
        self.read()

    def set_guess(self, name: OverrideName, value: str) -> None:
        """Set one override. If that makes another table of the file, the columns' roles are guessed again."""
        outdated = OVERRIDE_OF_ROLE.values() if name in ("kind", "sheet", "separator", "workers") else ()
        self.override(dict.fromkeys(outdated, "") | {name: value})

    def guess_again(self) -> None:
        self.overrides = {}
        self.read()

    def set_role(self, column: int, role: Role) -> None:
        if self.sheet and role in self.sheet.roles_offered and column in self.reading.plan.columns:
            self.overrides = with_role(self.reading.plan, self.sheet.kind, self.overrides, column, role)
            self.read()

    def read(self) -> None:
        """Have a worker read the files. A user has one reading at a time."""
        files = [file.name for file in (self.main, *self.tables.values()) if isinstance(file, Upload)]
        request = ReadRequest(self.workspace.problem, self.main, dict(self.tables), dict(self.overrides))
        with self._lock:
            if self.job:
                self.job.abandon()
            job = self.job = self._submit(request)
            self.names = " + ".join(files)
            self.workspace.upload_unread = True
        # A quick reading is adopted at once, with no progress shown.
        job.wait(QUIET_SECONDS)
        self.collect()

    def collect(self) -> None:
        """Adopt the reading if it is done. A failure leaves the workspace's instance as it was."""
        with self._lock:
            job = self.job
            if job is None or not job.done.is_set() or not self.workspace.holds(self):
                return
            self.job = None
            if job.dropped:
                self.read()
                return
            self.can_retry = job.contents is None
            failure = Reading(self.workspace.problem, self.overrides.copy(), error=InputError(job.failure))
            self._adopt(job.contents or FileContents(failure))

    def _adopt(self, contents: FileContents) -> None:
        self.contents, self.form_error = contents, ""
        if recording := contents.recording:
            steps = f"{len(recording.events):,} steps"
            trust = "".join(f" {verdict.sentence}" for verdict in verdicts(recording.result))
            note = f"This is a trace of {recording.result.method}, with {steps}.{trust}"
            self.main, self.tables, self.form = recording.instance, {}, Form()
            self._load(Reading(self.workspace.problem, notes=[note], instance=recording.instance))
            self.workspace.replay = recording
            return
        reading = self._with_form(self.form)
        if reading.error and self.form.goal and (plain := self._with_form(Form())).instance:
            self.form_error = f"The form no longer fitted the file, and was reset. {reading.error}"
            reading, self.form = plain, Form()
        self.sheet = sheet_of(reading) if self.has_file else None
        self._load(reading)

    def change_form(self, form: Form) -> None:
        """Apply the form to what was read. A form that is refused changes nothing."""
        with self._lock:
            self.form_error = ""
            if form.goal == self.form.goal or self.job:
                self.form = form
            elif (reading := self._with_form(form)).error:
                self.form_error = str(reading.error)
            else:
                self.form = form
                self._load(reading)

    def _with_form(self, form: Form) -> Reading:
        parts, reading = self.contents.parts, self.contents.reading
        return reading if parts is None else complete(parts, form.goal, reading)

    def _load(self, reading: Reading) -> None:
        self.reading = reading
        if reading.instance:
            self.workspace.load(reading.instance, "upload")
        self.workspace.keep(self)
        self.workspace.upload_unread = reading.instance is None
