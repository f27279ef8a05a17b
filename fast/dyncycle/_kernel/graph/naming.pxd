from ..base.records cimport EdgeRef
from ..base.scalars cimport Flag, Index, ref
from .store cimport Store
from .units cimport Units

cpdef list named_edges(Store store, Units units, object edge_ids)
