"""One reader of the small tables about a well: tops, surveys, core and layers.

`opening` finds a file's tables, `wells` keeps one well's rows, and `depths` reads their depths. The modules that are
named after a kind of table do only what is left.
"""
