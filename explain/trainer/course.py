"""What the trainer teaches, read from the methods' own folders."""

from functools import cache
from typing import Any

from ...knowledge.base import LESSONS_FILE, METHODS, parse_yaml
from ...knowledge.language.schema import Model, Text
from ...knowledge.language.style import Dash, Ink, Scale
from ...knowledge.methods.section.lesson_logs import Rock


class Lesson(Model):
    id: str
    title: Text
    text: Text


class Reading(Model):
    sign: Text
    """How it shows on the charts."""
    rock: Text | None = None
    """Why its rock is what it is, if the rule that names the rock does not say. `{shown}` is what the charts show."""
    rock_from: str = "manual_lithology"
    """The fact that that rule concludes."""


class Exercises(Model):
    well: dict[str, str]
    """What is added to each exercise's well file."""
    taught: dict[str, str]
    """A layer is asked only where each of these facts of its verdict equals the other, which is the procedure's."""
    shown: list[str]
    """The facts that a learner is given."""
    aside: str
    """The fact that is told beside the charts when a reading is refused."""
    readings: dict[str, Reading]
    rocks: dict[str, Text | None]
    """The answers to choose from, each with a label if the rule base's own would mislead."""


class Course(Model):
    """The carbonate charts."""

    exercises: Exercises
    lessons: list[Lesson]
    phrases: dict[str, Text]


class Log(Text):
    meaning: Text
    unit: Text
    scale: Scale
    decimals: int = 0
    track: int
    colour: Ink
    dash: Dash = "solid"
    noise: float
    drift: float = 0
    """Standard deviations: from sample to sample, and from bed to bed."""


class Level(Text):
    text: Text
    rocks: list[str]
    logs: list[str]
    beds: int
    thickness_m: tuple[float, float]
    blur_m: float
    noise: float
    tolerance_m: float
    blind: bool = False


class LogCourse(Model):
    """Stretches of modelled log."""

    step_m: float
    porosity_from: str
    """The log that gives a named rock its porosity."""
    logs: dict[str, Log]
    rocks: dict[str, Rock]
    levels: list[Level]
    phrases: dict[str, Text]


def _lessons_with(key: str) -> Any:
    """Those of the method whose file has this key."""
    files = (parse_yaml(path.read_text(encoding="utf-8")) for path in sorted(METHODS.glob(f"*/{LESSONS_FILE}")))
    return next(lessons for lessons in files if key in lessons)


@cache
def course() -> Course:
    return Course.model_validate(_lessons_with("exercises"))


@cache
def log_course() -> LogCourse:
    return LogCourse.model_validate(_lessons_with("levels"))
