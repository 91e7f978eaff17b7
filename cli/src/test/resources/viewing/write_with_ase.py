"""Writes one cluster of Ar and Xe in each format, wrapped across the corner of an oblique box, and prints the
sum of its pair distances and the names of the files."""

import ase.io
from ase.cluster import Icosahedron

atoms = Icosahedron("Ar", 2, latticeconstant=5.4)
atoms.symbols[[11, 12]] = "Xe"
atoms.rattle(0.1, seed=1)
print(atoms.get_all_distances().sum() / 2)
free = atoms.copy()
atoms.positions -= atoms.positions[0]
atoms.cell = [[24, 0, 0], [5, 22, 0], [-4, 3, 25]]
atoms.pbc = True
atoms.wrap()
for name, kind, options in [
    ("box.xyz", "extxyz", {}),
    ("box.pdb", "proteindatabank", {}),
    ("box.gro", "gromacs", {}),
    ("geometry.in", "aims", {}),
    ("scaled.in", "aims", {"scaled": True}),
    ("POSCAR", "vasp", {"vasp5": True}),
    ("direct.vasp", "vasp", {"vasp5": True, "direct": True}),
    ("vasp4.vasp", "vasp", {"vasp5": False}),
    ("XDATCAR", "vasp-xdatcar", {}),
]:
    ase.io.write(name, atoms, format=kind, **options)
    print(name)
for name, kind in [("coord", "turbomole"), ("free.gro", "gromacs"), ("free.in", "aims")]:
    ase.io.write(name, free, format=kind)
    print(name)
