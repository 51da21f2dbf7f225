"""The one error that a user's input can cause."""


class InputError(ValueError):
    """An input that cannot be used. Its message names the file, the place, the problem and the remedy."""

    def __init__(self, file: str | None, place: str | None, problem: str, remedy: str) -> None:
        super().__init__(file, place, problem, remedy)
        self.file = file
        self.place = place
        self.problem = problem
        self.remedy = remedy

    def __str__(self) -> str:
        where = ", ".join(part for part in (self.file, self.place) if part)
        what = f"{self.problem.rstrip('.')}. {self.remedy.rstrip('.')}."
        return f"{where}: {what}" if where else what[0].upper() + what[1:]
