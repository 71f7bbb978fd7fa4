"""Runs GNAT and rendez for the tools in this folder."""

import subprocess
from pathlib import Path

TOOLS = Path(__file__).resolve().parent
CORPUS = TOOLS.parent
SUPPORT = CORPUS / "measured" / "support"
RENDEZ = CORPUS.parent / "rendez"


class Failure(Exception):
    """A program could not be built, run or measured."""


def execute(command, **options):
    """The standard output of a command that must succeed."""
    words = [str(word) for word in command]
    try:
        done = subprocess.run(words, capture_output=True, text=True, errors="replace", **options)
    except (OSError, subprocess.TimeoutExpired) as cause:
        raise Failure(str(cause)) from cause
    if done.returncode != 0:
        place = f" in {options['cwd']}" if "cwd" in options else ""
        said = (done.stderr or done.stdout).rstrip()
        raise Failure(f"{' '.join(words)} failed{place}\n{said}")
    return done.stdout


def ada_files(folder):
    return sorted(folder.rglob("*.ad[sb]"))


def gnatmake(folder, main, flags):
    """Build the sources in and below a folder as folder/program."""
    below = sorted({f"-aI{path.parent.relative_to(folder)}" for path in ada_files(folder)})
    execute(["gnatmake", "-q", *flags, *below, main, "-o", "program"], cwd=folder)


def add_rendez_option(parser):
    parser.add_argument(
        "--rendez", metavar="COMMAND", default=RENDEZ, help="the launcher (this checkout's)"
    )
