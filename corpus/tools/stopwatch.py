"""Times chosen calls of an Ada program, with a clock reading either side of each."""

import os
import re
import shutil
from dataclasses import dataclass

from commands import TOOLS, Failure, execute, gnatmake

GRACE_SECONDS = 60


@dataclass
class Tally:
    calls: int = 0
    gave_up: int = 0
    blocked: float = 0.0


@dataclass
class Run:
    """Totals over one or more executions, with a tally for each listed call."""

    tallies: list
    seconds: float = 0.0
    executions: int = 0

    def add(self, probe_output):
        seconds, *rows = probe_output.splitlines()
        self.seconds += float(seconds)
        self.executions += 1
        for tally, row in zip(self.tallies, rows):
            _, calls, gave_up, blocked = row.split()
            tally.calls += int(calls)
            tally.gave_up += int(gave_up)
            tally.blocked += float(blocked)


class Source:
    """An Ada file, laid out one statement to a line, that takes probes without gaining lines."""

    def __init__(self, path):
        self.path = path
        self.code = [line.split("--")[0].rstrip() for line in path.read_text().splitlines()]
        self.words = [line.strip().lower() for line in self.code]

    def probe(self, line, site):
        """Time the call on a line, and return whether it is one that can give up."""
        call = line - 1
        if not (0 < call < len(self.code) and self.words[call].endswith(";")):
            raise Failure(f"{self.path.name}:{line} is not a one-line statement")
        before = next(i for i in reversed(range(call)) if self.words[i])
        in_select = self.words[before] == "select"
        start = before if in_select else call
        self.code[start] = f"Probe.Start ({site}); {self.code[start]}"
        self.code[call] += f" Probe.Stop ({site});"
        if in_select:
            self.code[self.giving_up(before)] += f" Probe.Stop ({site}, Gave_Up => True);"
        return in_select

    def giving_up(self, select):
        """The line after which a select has given up on its call."""
        depth = 0
        for index in range(select + 1, len(self.words)):
            words = self.words[index]
            if depth == 0 and words == "else":
                return index
            if depth == 0 and words == "or":
                return next(i for i in range(index + 1, len(self.words)) if self.words[i])
            if depth == 0 and words == "end select;":
                return index - 1
            depth += bool(re.match(r"(if|select)\b", words))
            depth -= words in ("end if;", "end select;")
        raise Failure(f"{self.path.name}:{select + 1} has no end select")

    def save(self):
        """Write the file, naming the probe after any configuration pragmas."""
        first = next(i for i, w in enumerate(self.words) if w and not w.startswith("pragma"))
        self.code[first] = "with Probe; " + self.code[first]
        self.path.write_text("\n".join(self.code) + "\n")


class TimedProgram:
    """A scratch copy of a program, which gains a probe at each (file, line) in calls."""

    def __init__(self, work, calls, ends):
        self.work = work
        self.ends = ends
        sources = {file: Source(work / file) for file, _ in calls}
        self.can_give_up = [
            sources[file].probe(line, site) for site, (file, line) in enumerate(calls, start=1)
        ]
        for source in sources.values():
            source.save()
        shutil.copytree(TOOLS / "probe", work, dirs_exist_ok=True)

    def build(self, *flags):
        gnatmake(self.work, "run_once" if self.ends else "main", flags)

    def run(self, seconds, warm_up, launcher=()):
        """Run for about that long, starting a program that ends as often as it takes."""
        run = Run([Tally() for _ in self.can_give_up])
        window = os.environ | {
            "PROBE_WARM_UP": str(0 if self.ends else warm_up),
            "PROBE_SECONDS": str(seconds),
        }
        command = [*launcher, "./program"]
        while run.seconds < seconds:
            run.add(execute(command, cwd=self.work, env=window, timeout=seconds + GRACE_SECONDS))
        return run
