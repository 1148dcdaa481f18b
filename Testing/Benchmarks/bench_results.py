"""The reader of solvers' results, on large files in the system's cache."""

import statistics
import tempfile
import time
from pathlib import Path

import harness
import meshes
import numpy as np
import plants
import solver_files
from harness import duration
from paraview import simple

SIDE, STEPS = 100, 6


def records(ids, values, is_binary):
    if is_binary:
        return np.c_[np.int32(ids).view(np.float32), np.float32(values)].tobytes()
    line = " -1%10d" + "%12.5E" * values.shape[1] + "\n"
    lines = [line % (own, *row) for own, row in zip(ids, values.tolist())]
    return "".join([*lines, " -3\n"]).encode()


def write_frd(path, is_binary):
    """Returns the bytes of a step."""
    def header(start, count):
        return f"{start:24}{count:12}{'':37}{1 + is_binary}\n".encode()

    data = meshes.box_mesh([SIDE - 1] * 3)
    points, cells = meshes.points_of(data), np.array(meshes.cell_points(data)) + 1
    ids = np.arange(len(points)) + 1
    rows = np.c_[np.arange(len(cells)) + 1, np.tile([1, 0, 1], (len(cells), 1)), cells]
    line = " -1%10d%5d%5d%5d\n -2" + "%10d" * 8 + "\n"
    fields = {name: records(ids, np.sin(np.tile(points, count // 3) * 7), is_binary)
              for name, count in (("DISP", 3), ("STRESS", 6))}
    with path.open("wb") as file:
        file.write(b"    1C\n" + header("    2C", len(ids)) + records(ids, points, is_binary))
        file.write(header("    3C", len(cells)))
        file.write(np.int32(rows).tobytes() if is_binary
                   else ("".join(line % tuple(row) for row in rows.tolist()) + " -3\n").encode())
        for step in range(STEPS if is_binary else 1):
            for (name, values), count in zip(fields.items(), (3, 6)):
                file.write(header(f"  100CL  101{step + 1:12.5f}", len(ids)))
                file.write(f" -4  {name:8}{count:5}    1\n".encode() + b" -5  A\n" * count + values)
        file.write(b" 9999\n")
    return sum(map(len, fields.values()))


def seconds_of(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def next_steps(reader, path, size):
    """The seconds of a plain read of so many bytes, and of a step."""
    reader.UpdatePipeline(1)
    with path.open("rb") as file:
        return map(statistics.median, zip(*[
            (seconds_of(lambda: file.read(size)), seconds_of(lambda: reader.UpdatePipeline(step)))
            for step in range(2, STEPS + 1)]))


def main():
    with tempfile.TemporaryDirectory() as folder:
        text, binary = Path(folder, "text.frd"), Path(folder, "binary.frd")
        write_frd(text, False)
        size = write_frd(binary, True)
        Path("/proc/self/clear_refs").write_text("5")
        before = plants.memory_of("self", "VmRSS")
        whole = seconds_of(lambda: simple.OpenDataFile(str(text)).UpdatePipeline())
        peak = plants.memory_of("self", "VmHWM") - before
        held = 1024 * simple.GetActiveSource().GetDataInformation().GetMemorySize()
        reader = simple.OpenDataFile(str(binary))
        reader.PointArrayStatus = ["Displacement", "Stress"]
        plain, ours = next_steps(reader, binary, size)
        length = text.stat().st_size / 1e6
    harness.print_table("CalculiX results", ["Work", "Measured", "Against"], [
        [f"Opening {length:.0f} MB of text", duration(whole), f"{length / whole:.0f} MB/s"],
        ["Its peak memory", f"{peak / 1e6:.0f} MB", f"{peak / held:.2f} times the output"],
        ["The next binary step", duration(ours), f"{ours / plain:.2f} times a plain read"]])


def other_solvers():
    rows = []
    for name, write in (("a.op2", solver_files.write_op2), ("a.rst", solver_files.write_rst)):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, name)
            for array, size in zip(("Displacement", "Stress"), write(path, 64, STEPS)):
                reader = simple.OpenDataFile(str(path))
                reader.PointArrayStatus = [array]
                plain, ours = next_steps(reader, path, size)
                rows.append([f"{array} of {path.suffix}", f"{size / 1e6:.0f} MB", duration(ours),
                             f"{ours / plain:.2f} times"])
    harness.print_table("The next step of 250,000 bricks",
                        ["Array", "Bytes", "Outcrop", "Against a plain read"], rows)


if __name__ == "__main__":
    main()
    other_solvers()
