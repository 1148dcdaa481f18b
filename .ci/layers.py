"""Usage: layers.py [CHECKOUT]

Checks that includes point one way, that Core knows nothing of VTK, Qt or OpenGL, that version
guards are in one header, and that no folder has grown past a screen.
"""

import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

# A folder may include those before it, except that Readers may not include Representations.
ORDER = """
    Core/Common Core/Files Core/Geometry Core/Raster
    Core/Curved Core/Fem Core/Wells Core/Wireframe
    Core/Reservoir/Grid Core/Reservoir/Skin Core/Reservoir/Meshlets Core/Reservoir/Analysis
    Core/Sections/Locator Core/Sections/Regions Core/Sections/Shapes
    Core/Progressive/Simplify Core/Progressive/View
    Core/FarVoxels/Model Core/FarVoxels/Build Core/FarVoxels/View
    Core/Formats/Eclipse Core/Formats/Deck Core/Formats/Cases Core/Formats/Wells Core/Formats/Cad
    Core/Formats/Maps Core/Formats/Export Core/Formats/Fem Core/Formats/Pmesh Core/Samples
    Filters/Common Filters/Wireframe Filters/Reservoir Filters/Sections Filters/Wells
    Filters/Progressive Filters/FarVoxels
    Representations/Frames Representations/Common Representations/Overlay Representations/Wireframe
    Representations/Reservoir Representations/Sections Representations/Wells
    Representations/Charts
    Representations/Progressive Representations/FarVoxels Representations/Inspection
    Readers/Common Readers/Reservoir Readers/Wells Readers/Progressive Readers/FarVoxels Readers/Fem
    Plugins/Gate Plugins/Launcher Plugins/Tools Plugins/Qt Plugins/Workbench
""".split()
LAYERS = ("Core", "Filters", "Representations", "Readers", "Plugins")
MOST_FILES = 42
VERSION_GUARD = r"(?m)^#(el)?if .*(_VERSION|OUTCROP_SINCE|__has_include)"


def folder_of(path: Path) -> str:
    """Shaders belong to the folder above theirs."""
    return path.parent.as_posix().removesuffix("/Shaders")


def faults(root: Path) -> Iterator[str]:
    files = [path.relative_to(root) for layer in (*LAYERS, "Testing")
             for path in sorted((root / layer).rglob("*"))
             if path.is_file() and path.suffix != ".pyc"]
    for parent, count in Counter(path.parent for path in files).items():
        if count > MOST_FILES:
            yield f"{parent} has {count} files. Split it: {MOST_FILES} fit on a screen."

    sources = [path for path in files
               if path.parts[0] in LAYERS and path.suffix in (".h", ".cpp", ".cxx", ".glsl")]
    # Shaders, and VTK's wrappers, can include a file by its bare name.
    known = {name: path for path in sources for name in (path.name, path.as_posix())}
    for path in sources:
        own = folder_of(path)
        if own not in ORDER:
            yield f"{path}: give {own} its place in the ORDER of {Path(__file__).name}."
            continue
        text = (root / path).read_text()
        if path.name != "Compatibility.h" and re.search(VERSION_GUARD, text):
            yield f"{path} has a version guard. Those belong in Compatibility.h."
        for name in re.findall(r'(?m)^#include ["<](.*)[">]', text):
            if own.startswith("Core/") and re.match(r"vtk|pq|Q[A-Zt]|GL/", name):
                yield f"{path} includes {name}, but Core is free of VTK, Qt and OpenGL."
            other = folder_of(known.get(name, path))
            if other in ORDER[ORDER.index(own) + 1:] or (
                    own.startswith("Readers/") and other.startswith("Representations/")):
                yield f"{path} includes {name}, but {own} may not depend on {other}."


def main() -> None:
    root = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).resolve().parents[1]
    sys.exit("\n".join(faults(root)) or 0)


if __name__ == "__main__":
    main()
