#!/bin/sh
# Meshes and solves the bracket in the current folder, which gets bracket.frd.
set -eu
here=$(dirname "$0")
gmsh -3 "$here/bracket.geo" -o faces.inp
# Gmsh also writes the named faces as elements, which CalculiX would take for plates.
awk '/^\*/ { skip = /type=CPS/ || /ELSET=(Wall|Pin)/ } !skip' faces.inp >mesh.inp
cat "$here/bracket.inp" >job.inp
ccx job
mv job.frd bracket.frd
