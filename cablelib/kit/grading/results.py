"""The result of grading one file, as it is shown and stored."""

import math
from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class PartResult:
    """One part: what was asked, what was answered, and the judge's feedback."""

    name: str
    label: str
    answer: str
    status: str
    message: str
    score: float
    possible: float
    mistake: str | None


@dataclass(frozen=True)
class ExerciseResult:
    """One exercise, with the student's numbers for it in `given`."""

    id: str
    title: str
    given: list[str]
    score: float
    possible: float
    parts: list[PartResult]


@dataclass(frozen=True)
class Result:
    """One file. `student` is whose numbers it was judged by, and is empty for the book's own."""

    file: str
    notes: list[str]
    student: str = ""
    assignment: str = ""
    exercises: list[ExerciseResult] = field(default_factory=list)

    @property
    def score(self) -> float:
        """The points earned."""
        return round(math.fsum(each.score for each in self.exercises), 6)

    @property
    def possible(self) -> float:
        """What the whole assignment is worth."""
        return round(math.fsum(each.possible for each in self.exercises), 6)

    @classmethod
    def from_data(cls, data: dict[str, Any]) -> "Result":
        """The inverse of `dataclasses.asdict`."""
        exercises = [
            ExerciseResult(**each | {"parts": [PartResult(**part) for part in each["parts"]]})
            for each in data["exercises"]
        ]
        return cls(data["file"], data["notes"], data["student"], data["assignment"], exercises)
