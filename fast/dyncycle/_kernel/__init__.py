"""The algorithms, in typed Python that runs compiled, uncompiled and on z3 terms.

A weight is only ever added, subtracted, compared and multiplied by a known integer, and
"unreached" is a flag, never a huge number. Imports are relative, so that the folder can be
loaded a second time under another name. Nothing here validates: callers do.
"""
