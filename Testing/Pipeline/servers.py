"""Runs a script on several MPI processes, or as the client of a server."""

import contextlib
import json
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

import versions
from paraview import simple


def _environment():
    # This process's own MPI has left its marks there.
    return {name: value for name, value in os.environ.items()
            if not name.startswith(("OMPI_", "PMIX_"))}


def _mpirun(ranks, program):
    words = [os.environ["OUTCROP_RUN"], program, "--dr"]
    if not versions.HAS_MPI:
        if program == "pvserver":
            return words
        raise unittest.SkipTest("this ParaView has no MPI")
    return ["mpirun", "--allow-run-as-root", "--oversubscribe", "--mca", "btl", "self,vader",
            *versions.mpi_on_loopback(), "--timeout", "280", "-np", str(ranks), *words]


def _run(words):
    """Returns what it printed, and fails on any error or warning."""
    # A pipe would stay open for as long as a server that is slow to end.
    with tempfile.TemporaryFile("w+", errors="replace") as log:
        result = subprocess.run(list(map(str, words)), env=_environment(), stdout=subprocess.PIPE,
                                stderr=log, text=True, timeout=300)
        log.seek(0)
        messages = log.read()
    if result.returncode != 0 or "ERR|" in messages or "WARN|" in messages:
        raise AssertionError(f"Status {result.returncode}:\n{messages}")
    return result.stdout


def _private_network():
    """A command that runs another in a network of its own, which has only the loopback."""
    # That network needs a display of its own, whose socket must not take the place of another's.
    alone = ["unshare", "--map-root-user", "--net", "--mount", "sh", "-c",
             'mkdir -p /tmp/.X11-unix && mount -t tmpfs none /tmp/.X11-unix && '
             'PATH=$PATH:/usr/sbin ip link set lo up && DISPLAY= exec "$@"', "sh"]
    if subprocess.run([*alone, "true"], capture_output=True).returncode != 0:
        raise unittest.SkipTest("no private network: it needs user namespaces and iproute2")
    return [*alone, os.environ["OUTCROP_RUN"]]


def run_on_ranks(ranks, script, *words):
    command = [*_mpirun(ranks, "pvbatch"), script, *words]
    return _run(command if versions.mpi_on_loopback() else [*_private_network(), *command])


def run_as_client(script, *words):
    """For a script that calls connected(). As pvserver listens on every interface, the two get a
    private network."""
    return _run([*_private_network(), "pvpython", "--dr", script, *words])


@contextlib.contextmanager
def connected(ranks):
    """To a server of this many processes, or of one if this ParaView has no MPI."""
    if len(Path("/proc/net/route").read_text().splitlines()) > 1:
        raise RuntimeError("Start this script through run_as_client().")
    # It ends when this process does.
    server = subprocess.Popen(_mpirun(ranks, "pvserver"), env=_environment(),
                              stdout=subprocess.PIPE, text=True)
    next(line for line in server.stdout or [] if line.startswith("Accepting"))
    simple.Connect("127.0.0.1")
    try:
        yield
    finally:
        for view in simple.GetViews():
            simple.Delete(view)


def bytes_over_loopback():
    line = next(line for line in Path("/proc/net/dev").read_text().splitlines() if "lo:" in line)
    return int(line.split()[1])


def usage_of_ranks():
    """For each process of the server: the bytes that it has read from files, and that it holds."""
    # A Programmable Source gives the main script a min(), max() and sum() of its own.
    with tempfile.TemporaryDirectory() as folder, mock.patch.dict(vars(sys.modules["__main__"])):
        probe = simple.ProgrammableSource(Script=f"""if True:
            import json, os
            read = int(open("/proc/self/io").read().split()[1])
            held = int(open("/proc/self/statm").read().split()[1]) * os.sysconf("SC_PAGESIZE")
            with open(os.path.join({folder!r}, "%09d" % os.getpid()), "w") as file:
                json.dump([read, held], file)""", ScriptRequestInformation="""if True:
            self.GetOutputInformation(0).Set(self.CAN_HANDLE_PIECE_REQUEST(), 1)""")
        probe.UpdatePipeline()
        simple.Delete(probe)
        return [json.loads(path.read_text()) for path in sorted(Path(folder).iterdir())]
