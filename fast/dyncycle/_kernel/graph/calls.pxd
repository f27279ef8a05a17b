# Not compiled: the C meanings of the names in calls.py.
cdef enum:
    PUT = 0
    TRY = 1
    REMOVE = 2
    ADD_NODE = 3
    REMOVE_NODE = 4
    PUT_ROWS = 5
    PUT_COLUMNS = 6
    REMOVE_ROWS = 7
    PUT_STAR = 8
    POP = 9
    CUSTOM = 10

cdef enum:
    EDGE_ABSENT = 0
    EDGE_PRESENT = 1
    NODE_ABSENT = 2
    NODE_PRESENT = 3
    CORNERS = 4
    REMARK = 5
