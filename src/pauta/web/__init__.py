"""The pages of `pauta serve`: a thin front on the stages.

To add an instructor's page, put its route under `/instructor`, take `staff: Staff`, and answer with
`staff.page("name.html", ...)` or `staff.redirect(path, notes...)`. Its template goes in `pages/`
and extends `instructor.html`. `guards.py` has already checked the secret, the origin and the size,
and a `PautaError` becomes an error page. Scripts and styles must be files in `static/`.
"""
