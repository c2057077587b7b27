"""The command line: serve the app, solve or inspect a file, or show how a file is understood."""

import argparse
import io
import json
import os
import re
import signal
import sys
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, NoReturn, TextIO

from boundwalk.solvers import InputError, Instance, Result, Trace
from boundwalk.solvers.checking.verdicts import verdicts
from boundwalk.solvers.inspection.api import DEFAULT_SECONDS, inspect
from boundwalk.solvers.inspection.report import Inspection
from boundwalk.solvers.instances.limits import MOST
from boundwalk.solvers.method import Method
from boundwalk.solvers.readwrite import OVERRIDES, TABLES, Upload, downloads, read, write_model, write_trace
from boundwalk.solvers.readwrite.goal import GoalKeyword
from boundwalk.solvers.readwrite.mip_formats import MODEL_FORMATS
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.registry import PROBLEMS, files_of, problem_named
from boundwalk.solvers.runs.run import Run
from boundwalk.solvers.solving import conclude, perform
from boundwalk.solvers.wording import count, listing, number

SECONDS_BETWEEN_REPORTS = 2.0
EXAMPLES = """examples:
  boundwalk                                          open the app
  boundwalk solve design net.stp --time-limit 60
  boundwalk solve design cities.csv --terminals Oslo,Rome,Riga --paths 2
  boundwalk solve location roads.csv --table vertex_weights=w.csv --html run.html
  boundwalk convert assignment skills.xlsx --workers columns
  boundwalk convert design net.stp --to lp --output net.lp"""


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        arguments = _parser().parse_args(argv)
        status: int = arguments.command(arguments)
        sys.stdout.flush()
    except InputError as error:
        _print_line(f"boundwalk: {error}")
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # The reader, such as `head`, has left, and Python would complain again while it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    return status


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message[0].upper()}{message[1:]}. See “{self.prog} --help”.")


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="boundwalk",
        description="Watch optimisation algorithms think. Without a command, serve the app.",
        epilog=EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.set_defaults(command=_serve)
    parser.add_argument("--port", type=int, metavar="N", help="the port (default: the first free from 8501)")
    parser.add_argument(
        "--host", default="localhost", metavar="H", help="where to listen (default: localhost)"
    )
    parser.add_argument("--base-path", default="", metavar="P", help="the path prefix behind a reverse proxy")
    parser.add_argument(
        "--version", action="store_const", const=_version, dest="command", help="show the version"
    )
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")

    solve = _file_command(commands, "solve", "solve an instance, and print the checked answer")
    solve.set_defaults(command=_solve)
    solve.add_argument(
        "--method", default="auto", metavar="M", help="the algorithm (default: the fastest exact one)"
    )
    solve.add_argument(
        "--option", action="append", default=[], metavar="NAME=VALUE", help="a setting of the method"
    )
    solve.add_argument(
        "--time-limit", type=float, metavar="SECONDS", help="stop then with the best so far, like Ctrl-C"
    )
    solve.add_argument("--json", action="store_true", help="print the result as JSON")
    solve.add_argument("--trace", type=Path, metavar="OUT.jsonl", help="write every step, one to a line")
    solve.add_argument(
        "--html", type=Path, metavar="OUT.html", help="write a page that replays the run offline"
    )

    inspection = _file_command(
        commands, "inspect", "list what is odd about an instance, and how to repair it"
    )
    inspection.set_defaults(command=_inspect)
    inspection.add_argument("--json", action="store_true", help="print JSON, with each repaired instance")
    inspection.add_argument(
        "--time-limit",
        type=float,
        default=DEFAULT_SECONDS,
        metavar="SECONDS",
        help="stop then with what was found (default: %(default)g)",
    )

    convert = _file_command(commands, "convert", "print an instance as it was understood, or its model")
    convert.set_defaults(command=_convert)
    convert.add_argument(
        "--to",
        choices=("json", "csv", "graphml", *MODEL_FORMATS),
        default="json",
        metavar="FORMAT",
        help="json (the default), csv or graphml; or lp or mps, a model for any MIP solver",
    )
    convert.add_argument(
        "--output", type=Path, metavar="OUT", help="write to this file, in UTF-8, instead of standard output"
    )
    return parser


def _file_command(commands: Any, name: str, summary: str) -> argparse.ArgumentParser:
    parser: argparse.ArgumentParser = commands.add_parser(
        name,
        help=summary,
        description=f"{summary[0].upper()}{summary[1:]}.",
        usage="%(prog)s PROBLEM FILE [options]",
    )
    parser.add_argument("problem", choices=PROBLEMS, metavar="PROBLEM", help=", ".join(PROBLEMS))
    parser.add_argument("file", metavar="FILE", help="a table, JSON or a graph file; - is standard input")
    tables = ", ".join(table for names in TABLES.values() for table in names)
    parser.add_argument(
        "--table", action="append", default=[], metavar="NAME=FILE", help=f"add one of {tables}"
    )
    goal = parser.add_argument_group("what to solve (in place of what the files say)")
    for name, by_problem in _goal_keywords().items():
        meanings = "; ".join(f"{problem}: {keyword.help}" for problem, keyword in by_problem.items())
        placeholder = next(iter(by_problem.values())).placeholder
        goal.add_argument(_flag(name), action="append", metavar=placeholder, help=meanings)
    guesses = parser.add_argument_group("how FILE is read (each is guessed if left out)")
    for key, override in OVERRIDES.items():
        choices = f": {', '.join(override.choices)}" if override.choices else ""
        guesses.add_argument(_flag(key), metavar="X", help=override.help + choices)
    return parser


def _goal_keywords() -> dict[str, dict[str, GoalKeyword]]:
    """Return each keyword that says what to solve, as each of the problems that take it declares it."""
    keywords: dict[str, dict[str, GoalKeyword]] = {}
    for problem in PROBLEMS:
        for name, keyword in files_of(problem).keywords.items():
            keywords.setdefault(name, {})[problem] = keyword
    return keywords


def _flag(keyword: str) -> str:
    return f"--{keyword.replace('_', '-')}"


def _version(_: argparse.Namespace) -> int:
    import tomllib
    from importlib.metadata import version

    project = Path(__file__).with_name("pyproject.toml")
    declared = tomllib.loads(project.read_text("utf-8"))["project"]["version"] if project.exists() else None
    print(f"boundwalk {declared or version('boundwalk')}")
    return 0


def _serve(arguments: argparse.Namespace) -> int:
    if arguments.port is not None and not 0 < arguments.port < 2**16:
        raise InputError(f"The port is {arguments.port}. Use one from 1 to 65535.")
    from boundwalk.components.workbench.server import serve

    return serve(arguments.port, arguments.host, arguments.base_path)


def _convert(arguments: argparse.Namespace) -> int:
    if arguments.output:
        _check_outputs([arguments.output], arguments)
    instance = _read(arguments)
    writers = {name.rpartition(".")[2]: write for name, write in downloads(instance).items()}
    writers |= {name: partial(write_model, instance, name) for name in MODEL_FORMATS}
    if arguments.to not in writers:
        raise InputError(
            "GraphML holds only a location or design network with listed edges. "
            f"Use {listing(writers, last='or')}."
        )
    content = writers[arguments.to]()
    if arguments.output:
        _write(arguments.output, content)
        return 0
    if isinstance(sys.stdout, io.TextIOWrapper):
        # Every format has its own encoding and line ends, under any locale.
        sys.stdout.reconfigure(encoding="utf-8", newline="")
    sys.stdout.write(content.decode())
    return 0


def _inspect(arguments: argparse.Namespace) -> int:
    inspection = inspect(_read(arguments), arguments.time_limit)
    if arguments.json:
        print(json.dumps(inspection.to_dict(), allow_nan=False))
    else:
        for line in _inspection_report(inspection):
            _print_line(line, sys.stdout)
    return 0


def _inspection_report(inspection: Inspection) -> Iterator[str]:
    yield from (f"Status: {inspection.status}", inspection.explanation, "")
    yield "Findings:" if inspection.findings else "Nothing odd was found."
    yield from (f"  {finding.kind}: {finding.text}" for finding in inspection.findings)
    if inspection.repairs:
        yield from ("", "Repairs, each verified by solving (--json holds the repaired instances):")
        yield from (f"  {place}. {repair.text}" for place, repair in enumerate(inspection.repairs, start=1))


def _read(arguments: argparse.Namespace) -> Instance:
    source = arguments.file
    if source == "-":
        source = Upload("standard input", sys.stdin.buffer.read(MOST["bytes"] + 1))
    keywords: dict[str, Any] = {name: getattr(arguments, name) for name in OVERRIDES}
    for name, by_problem in _goal_keywords().items():
        if items := getattr(arguments, name):
            keyword = by_problem.get(arguments.problem)
            # The flag of another problem is passed on too, for `read` to refuse.
            keywords[name] = _goal_value(name, items, by_name=keyword.by_name) if keyword else items
    tables = _split_assignments(arguments.table, "--table", "NAME=FILE")
    instance = read(source, arguments.problem, tables, **keywords)
    for note in instance.notes:
        _print_line(f"note: {note}")
    return instance


def _goal_value(keyword: str, items: list[str], *, by_name: bool) -> str | dict[str | None, str]:
    """Turn the uses of one flag, each VALUE or NAME=VALUE, into the keyword's value."""
    values: dict[str | None, str] = {}
    for item in items:
        name, _, value = item.rpartition("=") if by_name else ("", "", item)
        if (name or None) in values:
            raise InputError(f"{_flag(keyword)} is given twice{f' for {name}' if name else ''}. Keep one.")
        values[name or None] = value
    return values if by_name else values[None]


def _split_assignments(items: list[str], flag: str, form: str, lists: Sequence[str] = ()) -> dict[str, str]:
    """Split NAME=VALUE items. Only the names in `lists` may repeat; their values are joined."""
    found: dict[str, str] = {}
    for item in items:
        name, equals, value = item.partition("=")
        name = name.strip().replace("-", "_")
        if not (name and equals):
            raise InputError(f"{flag} is given {item!r}. Write it as {flag} {form}.")
        if name in found and name not in lists:
            raise InputError(f"{flag} is given {name} twice. Keep one.")
        found[name] = f"{found[name]},{value}" if name in found else value
    return found


def _solve(arguments: argparse.Namespace) -> int:
    method = problem_named(arguments.problem).method(arguments.method)
    options = _options(arguments.option, method)
    if arguments.time_limit is not None and not arguments.time_limit >= 0:
        raise InputError(f"The time limit is {arguments.time_limit:g}. Give it in seconds, 0 or more.")
    outputs = [path for path in (arguments.trace, arguments.html) if path]
    _check_outputs(outputs, arguments)
    instance = _read(arguments)
    trace = Trace() if outputs else None
    with _watched_run(arguments.time_limit, trace) as run:
        result = conclude(instance, method, run, perform(instance, method, run, options))
    if arguments.json:
        print(json.dumps(result.to_dict(), allow_nan=False))
    else:
        for line in _report(instance, result):
            _print_line(line, sys.stdout)
    if trace:
        _save(Recording(instance, options, trace.events, result), arguments.trace, arguments.html)
    return 0


def _options(items: list[str], method: Method) -> dict[str, Any]:
    lists = [option.name for option in method.options if isinstance(option.default, tuple)]
    given = _split_assignments(items, "--option", "NAME=VALUE", lists)
    return {name: value for name, value in method.settings(given).items() if name in given}


def _check_outputs(outputs: list[Path], arguments: argparse.Namespace) -> None:
    """Fail before the long work rather than after it, and leave every file as it was."""
    inputs = [arguments.file, *(item.partition("=")[2] for item in arguments.table)]
    taken = {os.path.realpath(path) for path in inputs}
    for path in outputs:
        if os.path.realpath(path) in taken:
            raise InputError(
                f"Writing {str(path)!r} would overwrite another of the files. Choose another name."
            )
        taken.add(os.path.realpath(path))
        existed = os.path.lexists(path)
        _write(path, b"", "ab")
        if not existed:
            path.unlink()


def _write(path: Path, content: bytes, mode: str = "wb") -> None:
    try:
        with path.open(mode) as file:
            file.write(content)
    except OSError as error:
        raise InputError(f"Cannot write {str(path)!r}: {error.strerror}. Choose another path.") from None


def _save(recording: Recording, trace: Path | None, html: Path | None) -> None:
    if trace:
        _write(trace, write_trace(recording))
    if html:
        from boundwalk.components.export.replay import replay_html

        _write(html, replay_html(recording).encode())


@contextmanager
def _watched_run(time_limit: float | None, trace: Trace | None) -> Iterator[Run]:
    """Yield a run that reports its progress, and that the first Ctrl-C stops with its best result."""
    interrupted = threading.Event()
    due = time.perf_counter() + SECONDS_BETWEEN_REPORTS

    def stop() -> bool:
        nonlocal due
        if (now := time.perf_counter()) >= due:
            due = now + max(SECONDS_BETWEEN_REPORTS, (now - run.started) / 20)
            best = "none yet" if run.incumbent is None else number(run.upper)
            _print_line(
                f"{now - run.started:.0f} s: best {best}, lower bound {number(run.lower)}, "
                f"{count(run.nodes, 'node')}"
            )
        return interrupted.is_set()

    def interrupt(*_: object) -> None:
        interrupted.set()
        signal.signal(signal.SIGINT, signal.default_int_handler)

    run = Run(time_limit, trace, stop)
    if threading.current_thread() is not threading.main_thread():
        yield run
        return
    previous = signal.signal(signal.SIGINT, interrupt)
    try:
        yield run
    finally:
        signal.signal(signal.SIGINT, previous)


def _report(instance: Instance, result: Result) -> Iterator[str]:
    effort = f"{result.method}, {count(result.nodes, 'node')}, {result.seconds:.3g} s"
    yield f"Status:       {result.status} ({effort})"
    for name, value in (("Objective:  ", result.objective), ("Lower bound:", result.lower_bound)):
        if value is not None:
            yield f"{name}  {value}"
    yield from ("", result.explanation)
    if found := verdicts(result):
        yield from ("", *(verdict.sentence for verdict in found))
    problem = problem_named(instance.problem)
    lines = {} if result.solution is None else problem.solution_lines(instance, result.solution)
    for name, rows in lines.items():
        yield from ("", f"{name.title()}:")
        width = max((len(first) for first, _ in rows), default=0)
        yield from (f"  {first:{width}}  {second}".rstrip() for first, second in rows)
    if result.checks:
        yield from ("", "Checked:", *(f"  {check}" for check in result.checks))


def _print_line(line: str, stream: TextIO | None = None) -> None:
    """Print one line. A label's control characters are spelt out, so that none reaches the terminal."""
    stream = stream or sys.stderr
    line = re.sub(r"[\x00-\x1f\x7f-\x9f]", lambda control: repr(control[0])[1:-1], line)
    if not (stream.encoding or "utf-8").lower().startswith("utf"):
        line = line.translate(str.maketrans("–−“”", '--""'))
    print(line, file=stream)


if __name__ == "__main__":
    sys.exit(main())
