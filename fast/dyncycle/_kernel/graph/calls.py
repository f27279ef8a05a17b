"""The kinds of update, each with its four arguments, and the kinds of entry in the journal.

An update is plain data so that it can be made again in the other copy of the kernel, should its
weights need that. A subclass of `Gateway` numbers its own kinds from `CUSTOM + 1`.
"""

PUT = 0  # source, target, weight, key
TRY = 1  # The same, undone if the engine then has a cycle.
REMOVE = 2  # source, target, -, key
ADD_NODE = 3  # name
REMOVE_NODE = 4  # name
PUT_ROWS = 5  # rows, nodes
PUT_COLUMNS = 6  # nodes, tails, heads, weights
REMOVE_ROWS = 7  # rows
PUT_STAR = 8  # name, outgoing, incoming
POP = 9
CUSTOM = 10  # A function that makes the changes, for which there must be room already.

# An entry says how things were just before a change, so undoing it twice does no harm.
EDGE_ABSENT = 0  # tail, head; the item is the key, unless that is 0
EDGE_PRESENT = 1  # The same, with the weight.
NODE_ABSENT = 2  # node
NODE_PRESENT = 3  # node, its arrival; the item is the name
CORNERS = 4  # The two neighbours after which the edge of the entry before lay in the plane.
REMARK = 5  # The item is a tuple that only the public class understands.
