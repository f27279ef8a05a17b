"""The paper's exact worst-case algorithms, from its section s:exact.

`snapshot` → `level` (with `paths`) → `query` → `deletion` make up t:batch-deletion, and `fixed`
serves it for a graph that never changes. `reduction` is l:batch-reduction, which gives
t:mpsp, on which `cycles.exact_cycle` builds. All sizes and samples come from the caller's plan.
"""
