"""A ship's light ship through all her tests and checks, and how far the last can be relied on."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from booklet.hydro.hull import Hull
from booklet.lightship.acceptance import acceptance, error_in_service, precision
from booklet.lightship.check import Baseline, Check, check
from booklet.lightship.design import LEAST_TOLERANCE, Trial
from booklet.lightship.direct import direct_kg
from booklet.lightship.due import limits
from booklet.lightship.findings import Finding, Outcome, clauses, outcome
from booklet.lightship.inclining import Inclining, incline
from booklet.loading.tanks import Tank
from booklet.loading.weights import Mass
from booklet.ship.inclining import IncliningRecord
from booklet.ship.lightship import LightshipSpec
from booklet.ship.ship import Ship
from booklet.ship.survey import SurveyRecord


@dataclass(frozen=True, eq=False)
class Step:
    """`lead` is set where the step is another ship's."""

    lightship: Mass
    work: LightshipSpec | Inclining | Check
    lead: Ship | None = None

    @property
    def record(self) -> SurveyRecord | None:
        return None if isinstance(self.work, LightshipSpec) else self.work.record

    @property
    def kind(self) -> str:
        if isinstance(self.work, LightshipSpec):
            return "measured" if self.work.measured else "estimate"
        return "inclining" if isinstance(self.work, Inclining) else "lightweight" if self.work.survey else "calculation"


@dataclass(frozen=True)
class Review:
    """`direct_kg` is a test's KG as inclined, from the heeled hull."""

    findings: tuple[Finding, ...]
    direct_kg: float | None = None

    @property
    def outcome(self) -> Outcome:
        return outcome(self.findings)


@dataclass(frozen=True, eq=False)
class History:
    """`trial_of` gives the loading conditions as made for some light ship, or with None for the booklet's own."""

    ship: Ship
    hull: Callable[[], Hull]
    tanks: Mapping[str, Tank]
    lead: "History | None"
    trial_of: Callable[[Mass | None], Trial]
    _reviews: dict[Step, Review] = field(default_factory=dict)

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        """Oldest first. The booklet rests on the last."""

        def deduct(test: Inclining) -> bool:
            return _is_imprecise(test) or (_is_in_doubt(test) and error_in_service(test, self._trial).status != "pass")

        return self._worked(deduct)

    @property
    def in_force(self) -> tuple[Step, ...]:
        """From the last inclining test on, since that supersedes all before it."""
        tests = [index for index, step in enumerate(self.steps) if step.kind == "inclining"]
        return self.steps[tests[-1] if tests else 0 :]

    @property
    def own_test(self) -> Inclining | None:
        first = self.in_force[0]
        return first.work if isinstance(first.work, Inclining) and not first.lead else None

    @property
    def as_built(self) -> Step:
        """What a sister starts from: the test as built, or else the figures that this ship started from."""
        test = self.ship.test_as_built
        step = next(step for step in self.steps if step.record is test)
        return replace(step, lead=step.lead or self.ship)

    def review(self, step: Step) -> Review:
        if step not in self._reviews:
            self._reviews[step] = self._review(step)
        return self._reviews[step]

    @cached_property
    def provisional(self) -> tuple[str, ...]:
        """Why the light ship is not final; empty where it is."""
        return tuple(dict.fromkeys(self._doubts()))

    def _review(self, step: Step) -> Review:
        if self.lead and step.lead:
            return self.lead.review(next(one for one in self.lead.steps if one.work is step.work))
        if isinstance(step.work, Inclining):
            direct = direct_kg(step.work, self.hull(), self.tanks) if self.ship.hull_form else None
            return Review(acceptance(step.work, self._trial, direct), direct)
        if isinstance(step.work, Check):
            return Review((*self._carried_over(step, step.work), *limits(step.work, self.ship, self._trial)))
        return Review(())

    def _carried_over(self, step: Step, work: Check) -> Iterator[Finding]:
        """A check cannot clear a ship that was due to be inclined before it."""
        before = self.steps[self.steps.index(step) - 1]
        finding = Finding("vrs.1.5.1", "VRS 1.5.1", "No inclining was due before this check")
        if before.kind == "estimate" and work.record.reason != "exemption":
            yield finding.because("The light ship that it starts from is an estimate.")
        elif isinstance(before.work, Check) and (found := self.review(before).outcome) != "pass":
            yield replace(finding, status=found, reason="See the check before this one.")

    def _doubts(self) -> Iterator[str]:
        first, last = self.in_force[0], self.in_force[-1]
        if last.kind == "estimate":
            yield "The light ship is an estimate: no test or check is on record, and `lightship.measured` is not set."
        if last.lead:
            yield "The light ship is the lead ship's: this ship has had no light-weight check or inclining test."
        if first.kind == "inclining" and (review := self.review(first)).outcome != "pass":
            state = "does not meet" if review.outcome == "fail" else "is not evaluated under"
            whose = "The lead ship's" if first.lead else "The"
            yield f"{whose} inclining test {state} {clauses(review.findings, review.outcome)}."
        if isinstance(last.work, Check) and (review := self.review(last)).outcome != "pass":
            state = "An inclining test is due" if review.outcome == "fail" else "An inclining test may be due"
            yield f"{state}: see {clauses(review.findings, review.outcome)} in the light-weight check."
        elif last.kind == "calculation":
            yield "The light ship is calculated from the alterations: its survey is still to be made (VRS 1.5.14)."

    @cached_property
    def _tests(self) -> dict[int, Inclining]:
        records = enumerate(self.ship.surveys)
        return {
            i: incline(one, self.ship, self.hull(), self.tanks)
            for i, one in records
            if isinstance(one, IncliningRecord)
        }

    @cached_property
    def _trial(self) -> Trial:
        """Where a deduction hangs on the conditions, they are made for the light ship that has it."""
        if not any(map(_is_in_doubt, self._tests.values())):
            return self.trial_of(None)
        return self.trial_of(self._worked(lambda test: _is_imprecise(test) or _is_in_doubt(test))[-1].lightship)

    def _worked(self, deduct: Callable[[Inclining], bool]) -> tuple[Step, ...]:
        steps = self._start()
        for index, record in enumerate(self.ship.surveys):
            work: Inclining | Check
            if isinstance(record, IncliningRecord):
                work = self._tests[index].deducted() if deduct(self._tests[index]) else self._tests[index]
            else:
                work = check(record, _baseline(steps[-1]), self.ship, self.hull(), self.tanks)
            steps.append(Step(work.lightship, work))
        return tuple(steps)

    def _start(self) -> list[Step]:
        spec, need = self.ship.need("lightship", self.ship.description.lightship), self.ship.need
        if self.lead:
            return [self.lead.as_built]
        if spec.inclining and self.ship.surveys:
            return []
        return [Step(Mass(need("mass", spec.mass), need("lcg", spec.lcg), spec.tcg, need("vcg", spec.vcg)), spec)]


def _baseline(step: Step) -> Baseline:
    if isinstance(step.work, Check):
        return step.work.next_baseline
    return Baseline(step.lightship, step.lightship, date=step.record.date if step.record else None)


def _is_imprecise(test: Inclining) -> bool:
    return outcome(precision(test.series)) != "pass"


def _is_in_doubt(test: Inclining) -> bool:
    """Only 1.5.11.3 is left to decide on the deduction. No condition can fail an error within its least limit."""
    return not _is_imprecise(test) and (test.series.probable_error or 0.0) > LEAST_TOLERANCE
