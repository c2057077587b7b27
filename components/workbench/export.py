"""The downloads of a run. Each file is made only when it is asked for."""

import json
import mimetypes
from collections.abc import Callable
from functools import partial

import streamlit as st

from boundwalk.components.export.replay import page_around
from boundwalk.components.jobs.job import Job
from boundwalk.components.jobs.messages import Request
from boundwalk.components.problems.profile import profile_of
from boundwalk.components.scenes.search_tree import SearchTree
from boundwalk.solvers.readwrite import csv_bytes, downloads, write_model, write_trace
from boundwalk.solvers.readwrite.mip_formats import MODEL_FORMATS
from boundwalk.solvers.registry import problem_named

# For each button's label: the file's name, and a function that makes its content.
Files = dict[str, tuple[str, Callable[[], bytes]]]
# The server writes a model itself, so it leaves a larger one to the command line.
MOST_MODEL_COEFFICIENTS = 500_000
MODEL_TOO_LARGE = "The model is too large to export here. Try `boundwalk convert --to lp`."


def buttons(job: Job[Request], key: str) -> None:
    """Show a download button for each file."""
    models = _model_files(job)
    about_models = "The model, for any MIP solver" if models else MODEL_TOO_LARGE
    groups = {"This run": _run_files(job), "The instance": _instance_files(job), about_models: models}
    for title, files in groups.items():
        st.caption(title)
        for label, (name, make) in files.items():
            mime = mimetypes.guess_type(name)[0] or "application/octet-stream"
            st.download_button(
                label, make, name, mime, key=f"{key}-{label}", on_click="ignore", width="stretch"
            )


def _run_files(job: Job[Request]) -> Files:
    result, instance = job.result, job.request.instance
    assert result is not None
    profile = profile_of(instance.problem)
    files: Files = {}
    if (solution := result.solution) is not None:
        files[f"{profile.answer_name.capitalize()} (CSV)"] = (
            f"{profile.answer_name.lower().replace(' ', '-')}.csv",
            lambda: csv_bytes(profile.answer_table(instance, solution)),
        )
    files["Result (JSON)"] = ("result.json", lambda: json.dumps(result.to_dict(), indent=2).encode())
    if job.replay:
        scene, recording = job.replay.scene, partial(job.replay.recording, job.request, result)
        files["Offline replay (HTML)"] = (
            "replay.html",
            lambda: page_around(scene, instance, result.method).encode(),
        )
        files["Trace (JSON Lines)"] = ("trace.jsonl", lambda: write_trace(recording()))
        if job.replay.has_tree:
            files["Search tree (CSV)"] = (
                "search-tree.csv",
                lambda: csv_bytes(SearchTree(recording().events).rows()),
            )
    return files


def _instance_files(job: Job[Request]) -> Files:
    kinds = {"json": "JSON", "csv": "CSV", "graphml": "GraphML"}
    files = downloads(job.request.instance).items()
    return {f"Instance ({kinds[name.rpartition('.')[2]]})": (name, make) for name, make in files}


def _model_files(job: Job[Request]) -> Files:
    instance = job.request.instance
    formulation = problem_named(instance.problem).formulation
    if formulation is None or formulation.size(instance) > MOST_MODEL_COEFFICIENTS:
        return {}
    return {
        f"Model ({name.upper()})": (f"model.{name}", partial(write_model, instance, name))
        for name in MODEL_FORMATS
    }


# A session key. A callback cannot open a dialog, so it sets this. It stays set until the dialog is dismissed,
# since the browser may repeat its request, and that rerun would close the dialog.
REQUESTED = "export-requested"


def _dismiss() -> None:
    st.session_state.pop(REQUESTED, None)


@st.dialog("Export", on_dismiss=_dismiss)
def dialog(job: Job[Request]) -> None:
    buttons(job, "dialog")
