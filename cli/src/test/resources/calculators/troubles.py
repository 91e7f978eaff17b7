"""EMT with the troubles of real calculators, for the tests."""

import ctypes
import os
import subprocess
import sys

import numpy
from ase.calculators.emt import EMT

WIDTH = 200


class Troubled(EMT):
    """Has its trouble in every call from the first-th on, counted over all workers, or in every step-th of those.

    Each call adds a line to the log, with the worker's process id and directory.
    """

    def __init__(self, log, trouble="none", first=1, step=1):
        super().__init__()
        self.log, self.trouble, self.first, self.step = log, trouble, first, step

    def calculate(self, *arguments, **keywords):
        with open(self.log, "a") as log:
            log.write(("%d %s" % (os.getpid(), os.getcwd())).ljust(WIDTH - 1) + "\n")
            log.flush()
            call = log.tell() // WIDTH
        print("FORCEREADY is what a chatty calculator might print")
        with open("wave-function", "w") as scratch:
            scratch.write("scratch")
        super().calculate(*arguments, **keywords)
        if call >= self.first and (call - self.first) % self.step == 0:
            getattr(self, self.trouble)()

    def none(self):
        pass

    def fail(self):
        raise RuntimeError("the field did not converge")

    def nan(self):
        self.results["forces"] = self.results["forces"] * numpy.nan

    def single(self):
        self.results["forces"] = self.results["forces"] + 1e-5 * numpy.sin(1e9 * self.atoms.positions)

    def die(self):
        print("\x1b[31mout of memory in the solver\x1b[0m", file=sys.stderr)
        os._exit(3)

    def hang(self):
        """In C, holding the interpreter's lock, with a child of its own."""
        child = subprocess.Popen(["sleep", "600"])
        with open(self.log + ".hung", "a") as log:
            log.write("%d %s\n" % (child.pid, os.getcwd()))
        ctypes.PyDLL(None).sleep(600)


class Charged(EMT):
    """Shows in its energy what it was told."""

    def __init__(self, scale=1, name=""):
        super().__init__()
        self.offset = scale * len(name)

    def calculate(self, atoms, *arguments):
        super().calculate(atoms, *arguments)
        told = 100 * atoms.info["charge"] + 1000 * atoms.info["spin"] + 10000 * atoms.get_initial_charges().sum()
        self.results["energy"] = self.results["free_energy"] = self.offset + told
