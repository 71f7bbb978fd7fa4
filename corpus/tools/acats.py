"""Lays out the tasking tests of GCC's copy of ACATS as programs, the way its run_all.sh does."""

import re
import shutil

from commands import Failure, ada_files, execute

SUFFIXES = (".a", ".ada", ".am", ".dep")
NAME_LENGTH = 7
LISTED_FLAGS = {"elabd.lst": "-gnatE", "stackcheck.lst": "-fstack-check"}
WITH_CLAUSE = re.compile(r"\bwith\s+([\w.,\s]+);", re.IGNORECASE)
RESULT = re.compile(r"^(?:====|\*{4}|\+{4}|!{4}) \w+ ([A-Z][A-Z -]*[A-Z])", re.MULTILINE)


def is_suite(folder):
    return (folder / "tests" / "c9").is_dir() and (folder / "support").is_dir()


def result(output):
    """What package Report concluded: PASSED, FAILED, NOT-APPLICABLE or TENTATIVELY PASSED."""
    return " and ".join(RESULT.findall(output)) or "no result"


class Suite:
    def __init__(self, root, work):
        self.root = root
        self.support = work / "support"
        chop(sources_in(root / "support"), self.support)
        # GCC's ImpDef has short delays already. Its C function serves another chapter.
        impdef = self.support / "impdef.ads"
        text = re.sub(r"pragma Linker_Options.*", "", impdef.read_text("latin-1"))
        impdef.write_text(text.replace("Cd30005_Proc'Address", "System.Null_Address"), "latin-1")
        self.files = {}
        for path in sources_in(root / "tests" / "c9"):
            self.files.setdefault(path.name[:NAME_LENGTH], []).append(path)

    def flags(self, test):
        lists = LISTED_FLAGS.items()
        return [flag for name, flag in lists if test in (self.root / name).read_text().split()]

    def lay_out(self, test, folder):
        """Fill a new folder with a test and the support that it needs, and name its main."""
        chop(self.files[test], folder)
        unread = ada_files(folder)
        while unread:
            for unit in units_named(unread.pop()):
                for path in self.support.glob(f"{unit}.ad[sb]"):
                    if not (folder / path.name).exists():
                        unread.append(shutil.copyfile(path, folder / path.name))
        for pattern in (f"{test}.adb", f"{test}*m.adb", f"{test}?.adb"):
            if mains := sorted(folder.glob(pattern)):
                return mains[-1].stem
        raise Failure(f"{test} has no main subprogram")


def sources_in(folder):
    return sorted(path for path in folder.iterdir() if path.suffix in SUFFIXES)


def chop(files, folder):
    folder.mkdir(parents=True)
    execute(["gnatchop", "-q", "-w", *files, folder])


def units_named(path):
    """The file names, without suffix, of the units in a file's with clauses and their parents."""
    code = re.sub(r"--.*", "", path.read_text("latin-1"))
    for clause in WITH_CLAUSE.findall(code):
        for unit in clause.lower().split(","):
            parts = unit.strip().split(".")
            yield from ("-".join(parts[: n + 1]) for n in range(len(parts)))
