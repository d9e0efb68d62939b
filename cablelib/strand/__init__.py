"""A helical strand in tension and torsion (chapter 3).

A `Strand` is a straight core `Wire` wrapped in any number of layers. Units are any consistent set, and
angles are in radians. Lay angle, twist and torque are positive in the right-handed sense, so a positive
twist winds a right-hand strand tighter. The geometry of a single helix is in `cablelib.strand.helix`.

>>> from math import radians
>>> core, wire = Wire(3.94e-3, 197.9e9, 0.3), Wire(3.73e-3, 197.9e9, 0.3)
>>> strand = Strand(core, [Layer(wire, count=6, lay_angle=radians(12.2))])
>>> round(strand.fixed_ends(force=1000).torque, 3)
0.659
"""

from cablelib.strand import helix
from cablelib.strand._mechanics import MODELS
from cablelib.strand._parts import Layer, Wire
from cablelib.strand._response import LiftOffWarning, Response, WireLoads
from cablelib.strand._strand import Strand

__all__ = ["MODELS", "Layer", "LiftOffWarning", "Response", "Strand", "Wire", "WireLoads", "helix"]
