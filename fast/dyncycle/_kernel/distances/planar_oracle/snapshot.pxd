from ...base.scalars cimport NONE, Index, ref
from .decomposition cimport Decomposition
from .oracle cimport PlanarOracle
from .placement cimport Placement
from .records cimport BlockRef, DartRef, PieceRef
from .table cimport Table


cdef dict piece_state(PlanarOracle oracle, Index index)
cdef list arcs_from(Placement placement, Index arc)
