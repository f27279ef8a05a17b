"""Bounds far above real use, which turn a hang or an exhausted memory into a refusal."""

NUMBER_LENGTH = 1_000
EXPONENT = 1_000
LINE_LENGTH = 4_000_000
LINES_IN_CELL = 100
TITLE_ROWS = 20
"""How far down a header is looked for."""
COLUMNS = 1_000
"""Of a list. A matrix may be as wide as a line allows."""
NESTING = 100
ISOLATED_NODES = 1_000_000
"""Declared nodes beyond the two that each edge can touch."""
TEXT_BYTES = 2 * 1024**3
"""The size of a file that is held in memory, after decompression."""
EXPANSION = 200
"""Decompressed bytes per compressed byte, once `FREE_EXPANSION` bytes are out."""
FREE_EXPANSION = 32 * 1024**2
