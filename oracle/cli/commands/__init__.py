"""One module for each command, which is imported only when that command is run.

A module has the command's `ARGUMENTS`, and a function `run`. That does the job, and returns the
exit status, or None if all is well.
"""

JOBS = {
    "show": "print the boundary slopes of links, computed by both engines",
    "formulas": "give the slopes of an infinite family of links, such as [2,k,2], as formulas",
    "fill": "describe a Dehn filling: its candidate slopes, or with two slopes whether it is Haken",
    "surfaces": "give the surfaces of a slope pair, or the spanning ones and the crosscap number",
    "exceptional": "give the fillings along finite slopes that can be reducible or toroidal",
    "norm": "give the Thurston norm, its fibred faces, and the link's genus in each orientation",
    "detect": "count the ideal points of the character variety that detect each family",
    "explain": "show both engines' working for each minimal path of a link",
    "plot": "draw a link, its slope pairs, its chain of quadrilaterals, or its Thurston norm",
    "atlas": "write one web page on which to look up links, search them and see their slopes",
    "verify": "check both engines against each other, the published tables and the theorems",
    "check": "compare somebody else's table or program with ours",
    "export": "write the slopes of every link up to a crossing number to a file",
}
"""What `linkslopes --help` says of each command."""
