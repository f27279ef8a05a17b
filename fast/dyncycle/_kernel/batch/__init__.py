"""The paper's exact worst-case algorithms, from its section s:exact.

`snapshot` → `level` (with `paths`) → `query` → `deletion` make up t:batch-deletion, and `fixed`
serves it for a graph that never changes. `reduction` is l:batch-reduction, which gives
t:mpsp, and `exact_cycle` is t:exact-cycle. All sizes and samples come from the caller's plan.
"""
