"""Usage: tidy.py BUILD_FOLDER SOURCE...

Runs clang-tidy on the sources of each folder as one unit, since most of its time goes into the
headers that they share. So names in anonymous namespaces must be unique within a folder.
"""

import json
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]

# A source folder or a lone source, the folder that the compiler runs in, and its command.
Group = tuple[Path, str, tuple[str, ...]]


def sources_in(unit: str) -> list[str]:
    """A unity build compiles files that include the sources."""
    if Path(unit).parent.name != "Unity":
        return [unit]
    return re.findall(r'^#include "(.*)"', Path(unit).read_text(), re.MULTILINE)


def group_sources(build: Path, sources: list[Path]) -> dict[Group, list[str]]:
    entries = {Path(file).resolve(): {**entry, "file": file}
               for entry in json.loads((build / "compile_commands.json").read_text())
               for file in sources_in(entry["file"])}
    groups: dict[Group, list[str]] = {}
    for source in sources:
        if source not in entries:
            sys.exit(f"lint: the build in {build} does not compile {source}.")
        entry = entries[source]
        words = shlex.split(entry["command"])
        command = tuple(words[:words.index("-o")])
        # A program stands alone, and so does a source that Highway has include itself.
        is_alone = re.search(r"(?m)<hwy/foreach_target.h>|^int main\(", source.read_text())
        place = source if is_alone else source.parent
        groups.setdefault((place, entry["directory"], command), []).append(entry["file"])
    return groups


def check(group: Group, files: list[str]) -> bool:
    _, directory, command = group
    with tempfile.TemporaryDirectory() as scratch:
        # By this name the analyser knows to look into the included sources.
        unit = Path(scratch, "UnifiedSource.cpp")
        unit.write_text("".join(f'#include "{file}" // NOLINT\n' for file in files))
        Path(scratch, "compile_commands.json").write_text(json.dumps([
            {"directory": directory, "file": str(unit), "arguments": [*command, "-c", str(unit)]}]))
        depth = len(Path(files[0]).resolve().relative_to(ROOT).parts)
        root = re.sub(r"[][\\.*^$+?(){}|]", r"\\\g<0>", str(Path(files[0]).parents[depth - 1]))
        result = subprocess.run(
            ["clang-tidy", "-p", scratch, "--quiet", f"--config-file={ROOT / '.clang-tidy'}",
             f"--header-filter=^{root}/(Core|Readers|Filters|Representations|Plugins|Testing)/",
             # At the default depth the analyser takes 8 minutes more, which CI does not have.
             *(f"--extra-arg={word}"
               for word in ("-Xclang", "-analyzer-config", "-Xclang", "max-nodes=20000")),
             unit], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    print(re.sub(r"(?m)^\d+ warnings? generated\.\n", "", result.stdout), end="", flush=True)
    return result.returncode == 0


def main() -> None:
    sources = sorted({Path(name).resolve() for name in sys.argv[2:]})
    groups = group_sources(Path(sys.argv[1]), sources)
    with ThreadPoolExecutor(2) as pool:
        largest_first = sorted(groups, key=lambda group: -len(groups[group]))
        results = list(pool.map(lambda group: check(group, groups[group]), largest_first))
    sys.exit(not all(results))


if __name__ == "__main__":
    main()
