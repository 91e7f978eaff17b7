"""Serves an ASE calculator to Switchback over i-PI: switchback_client.py SOCKET MODULE:CALLABLE [KEY=VALUE]...

Ipi.java says what the protocol's two free strings hold. This file lies in the worker's scratch directory.
"""

import ast
import faulthandler
import functools
import importlib
import importlib.util
import os
import socket
import struct
import sys
import time

MISSING = 69
BOHR = 0.5291772105638411
HARTREE = 27.211386024367243
LONGEST_REASON = 1000
HOME = os.getcwd()
SCRATCH = os.path.dirname(os.path.abspath(__file__))

try:
    import ase
    import numpy
except ImportError as error:
    print(error)
    sys.exit(MISSING)


class Line:
    """The socket. Replies are held until the server must be waiting for them."""

    def __init__(self, path: str) -> None:
        self.socket = socket.socket(socket.AF_UNIX)
        self.socket.connect(path)
        self.received = b""
        self.replies = b""

    def flush(self) -> None:
        if self.replies:
            self.socket.sendall(self.replies)
            self.replies = b""

    def read(self, size: int) -> bytes:
        while len(self.received) < size:
            self.flush()
            more = self.socket.recv(1 << 16)
            if not more:
                sys.exit(0)
            self.received += more
        wanted, self.received = self.received[:size], self.received[size:]
        return wanted

    def integer(self) -> int:
        return struct.unpack("=i", self.read(4))[0]

    def lengths(self, rows: int) -> numpy.ndarray:
        return numpy.frombuffer(self.read(24 * rows)).reshape(rows, 3) * BOHR


def literal(text: str) -> object:
    """A number, list and so on where the text is one, and otherwise the text. Nothing is executed."""
    try:
        return ast.literal_eval({"true": "True", "false": "False"}.get(text, text))
    except (ValueError, SyntaxError, TypeError):
        return text


def make_calculator(name: str, arguments: list) -> object:
    module, _, attribute = name.partition(":")
    # The user's directory is searched only for a module that is nowhere else, so its files can shadow nothing.
    if importlib.util.find_spec(module.split(".")[0]) is None:
        sys.path.append(HOME)
        sys.dont_write_bytecode = True
    factory = functools.reduce(getattr, attribute.split("."), importlib.import_module(module))
    keywords = {key: literal(text) for key, _, text in (argument.partition("=") for argument in arguments)}
    calculator = factory(**keywords)
    if not hasattr(calculator, "get_forces"):
        raise TypeError("it returned a %s, which is no ASE calculator" % type(calculator).__name__)
    return calculator


def require_agreement(calculator: object, names: tuple, value: int) -> None:
    """Programs such as ORCA take the charge and spin as keywords, and would ignore those of the atoms."""
    parameters = getattr(calculator, "parameters", None)
    for name in names:
        own = parameters.get(name) if isinstance(parameters, dict) else None
        if own is not None and own != value:
            raise ValueError("its own %s is %s; give --calculator-argument %s=%d" % (name, own, name, value))


def make_atoms(system: str) -> ase.Atoms:
    charge, multiplicity, *numbers = system.split()
    atoms = ase.Atoms(numbers=[int(number) for number in numbers])
    # Relative paths among the arguments are the user's, but whatever a calculation writes is scratch.
    os.chdir(HOME)
    calculator = make_calculator(sys.argv[2], sys.argv[3:])
    os.chdir(SCRATCH)
    if charge != "-":
        require_agreement(calculator, ("charge",), int(charge))
        atoms.info["charge"] = int(charge)
        atoms.set_initial_charges([int(charge) / len(atoms)] * len(atoms))
    if multiplicity != "-":
        require_agreement(calculator, ("mult", "multiplicity"), int(multiplicity))
        atoms.info["spin"] = int(multiplicity)
        atoms.set_initial_magnetic_moments([(int(multiplicity) - 1) / len(atoms)] * len(atoms))
    atoms.calc = calculator
    return atoms


def evaluate(atoms: ase.Atoms) -> tuple:
    calculator = atoms.calc
    # Neighbour lists and wave functions of earlier calls would make the answer depend on which worker gives it.
    if hasattr(calculator, "reset"):
        calculator.reset()
    elif hasattr(calculator, "results"):
        calculator.atoms, calculator.results = None, {}
    forces = numpy.array(atoms.get_forces(), dtype=float).reshape(len(atoms), 3)
    # With smeared occupations, the forces are the slope of the free energy.
    results = getattr(calculator, "results", {})
    energy = results.get("free_energy", results.get("energy"))
    return float(atoms.get_potential_energy() if energy is None else energy), forces


def reason(error: Exception) -> str:
    return ("%s: %s" % (type(error).__name__, error))[:LONGEST_REASON]


class Client:
    """The atoms and the calculator of the system that was last asked about."""

    def __init__(self, line: Line) -> None:
        self.line = line
        self.system = None
        self.atoms = None

    def answer(self, system: str, cell: numpy.ndarray, positions: numpy.ndarray) -> bytes:
        energy, forces, seconds, verdict = float("nan"), numpy.zeros_like(positions), 0.0, ""
        try:
            if system != self.system:
                self.atoms, self.system = make_atoms(system), system
                self.line.flush()
        except Exception as error:
            verdict = " refused the calculator %s could not be made by %s: %s" % (
                sys.argv[2], sys.executable, reason(error))
            if isinstance(error, ImportError):
                verdict += "; --python names another interpreter"
        else:
            if cell[0, 0] != self.atoms.cell.array[0, 0]:
                self.atoms.cell = cell
            self.atoms.positions = positions
            began = time.perf_counter()
            try:
                energy, forces = evaluate(self.atoms)
            except Exception as error:
                verdict = " failed " + reason(error)
            seconds = time.perf_counter() - began
        text = ("%.9f%s" % (seconds, verdict)).encode(errors="replace")
        return b"".join([
            b"FORCEREADY".ljust(12),
            struct.pack("=di", energy / HARTREE, len(positions)),
            (forces * (BOHR / HARTREE)).tobytes(),
            bytes(72),
            struct.pack("=i", len(text)),
            text,
        ])


def serve(line: Line) -> None:
    client = Client(line)
    status = b"NEEDINIT"
    while True:
        word = line.read(12).strip()
        if word == b"STATUS":
            line.replies += status.ljust(12)
        elif word == b"INIT":
            line.integer()
            system = line.read(line.integer()).decode()
            status = b"READY"
        elif word == b"POSDATA":
            cell = line.lengths(6)[:3].T
            positions = line.lengths(line.integer())
            status = b"HAVEDATA"
        elif word == b"GETFORCE":
            answer = client.answer(system, cell, positions)
            line.replies += answer
            status = b"NEEDINIT"
        else:
            return


if __name__ == "__main__":
    faulthandler.enable()
    # Where the system has no setsid program, this lets the keeper end the calculator's children too.
    if os.getpgrp() != os.getpid() and os.getpgrp() != os.getsid(0):
        os.setsid()
    serve(Line(sys.argv[1]))
