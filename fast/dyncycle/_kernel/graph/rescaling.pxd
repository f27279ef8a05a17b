from ..base.records cimport EdgeRef
from ..base.scalars cimport Flag, Index, Weight, ref
from .gateway cimport Gateway
from .graph cimport Graph
from .store cimport Store


cpdef void rescale(Gateway gateway, object divisor, Weight factor, object largest, object unlimited)
