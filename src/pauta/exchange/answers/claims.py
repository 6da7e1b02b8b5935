"""The unnamed sheets that tables give to students."""

import contextlib
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from pauta.exchange.answers.files import AnswerFile
from pauta.exchange.answers.identifying import Identity, Register, Unplaced
from pauta.exchange.answers.submissions import Submission
from pauta.exchange.notes import Notes
from pauta.exchange.rosters.finding import described
from pauta.generator.variants import Student, id_key
from pauta.grader.marks import SheetAnswers
from pauta.record.seating import SheetBinding
from pauta.translation import all_of, tr


@dataclass(frozen=True)
class Claim:
    code: str
    identity: Identity
    submission: Submission
    file: str

    @property
    def binding(self) -> SheetBinding:
        return SheetBinding(self.code, self.identity.student, self.file)


def claims_in(files: Sequence[AnswerFile], register: Register) -> dict[str, list[Claim]]:
    """By sheet code."""
    claims = defaultdict(list)
    for file in files:
        for submission in file.submissions:
            # A row that cannot be placed is reported when its answers are.
            with contextlib.suppress(Unplaced):
                identity = register.identify(submission.who)
                code = identity.code or ""
                if code in register.seating.spares and (identity.student or identity.releases):
                    claims[code].append(Claim(code, identity, submission, file.name))
    return claims


class Claims:
    """Settles each sheet's claims into a binding, or refuses them."""

    def __init__(
        self,
        register: Register,
        standing: Sequence[SheetBinding],
        answers_on: Callable[[str], SheetAnswers],
        notes: Notes,
    ) -> None:
        self.register = register
        self.answers_on = answers_on
        self.notes = notes
        self.bindings: list[SheetBinding] = []
        # Rows whose answers may be someone else's.
        self.refused: list[Submission] = []
        self._bound_in = {binding.sheet: binding.file for binding in standing}

    def settle(self, claims: Sequence[Claim], keep_repeat: bool) -> None:
        """All are for one sheet. With `keep_repeat`, one that changes nothing is kept as read."""
        code = claims[0].code
        with_ids = [claim for claim in claims if _key(claim.identity.student) != id_key(code)]
        rivals = {_key(claim.identity.student): claim for claim in with_ids}
        if len(rivals) > 1:
            self._refuse(claims, all_of(map(_told, rivals.values())), tr("Correct its code."))
            return
        claim, holder = (with_ids or claims)[-1], self.register.seating.holders.get(code)
        student = claim.identity.student
        has_holder = holder is not None and holder.id != code
        if (_is_same(student, holder) and not keep_repeat) or (has_holder and not with_ids):
            return
        if holder and has_holder and _key(student) != _key(holder):
            if self._is_other_work(claims):
                fix = tr("If that is a correction, give it in a row with no answers first.")
                self._refuse(claims, all_of([described(holder), _told(claim)]), fix)
                return
            now = described(student) if student else tr("nobody")
            self._note(
                claim,
                tr(
                    "sheet {code} was bound to {student}, and now to {now}.",
                    code=code,
                    student=described(holder),
                    now=now,
                ),
            )
        self._note_how_matched(claim)
        self.bindings.append(claim.binding)

    def _is_other_work(self, claims: Sequence[Claim]) -> bool:
        """Another name is a correction, unless it comes from elsewhere with other answers."""
        code = claims[0].code
        if all(claim.file == self._bound_in.get(code) for claim in claims):
            return False
        kept = self.answers_on(code)
        return bool(kept) and any(
            all(kept.get((column.position, column.step.name)) != answer for column in columns)
            for claim in claims
            for columns, answer, _, _ in claim.submission.typed
            if answer.text
        )

    def _note_how_matched(self, claim: Claim) -> None:
        student, has_roster = claim.identity.student, self.register.seating.has_roster
        if student and claim.identity.is_new and student.id != claim.code and has_roster:
            hint = self.register.finder.hint(student.id, student.name)
            joins = tr(
                "{student} is not on the roster, and joins the class on sheet {code}.",
                student=described(student),
                code=claim.code,
            )
            self._note(claim, joins + hint)

    def _refuse(self, claims: Sequence[Claim], between: str, fix: str) -> None:
        self.refused += [claim.submission for claim in claims]
        cause = tr("sheet {code} is given to both {between}", code=claims[0].code, between=between)
        self._note(claims[-1], str(Unplaced(cause, fix)))

    def _note(self, claim: Claim, text: str) -> None:
        self.notes.add(claim.submission.place, text)


def says_the_same(claim: Claim, binding: SheetBinding | None) -> bool:
    return binding is not None and _is_same(claim.identity.student, binding.student)


def _is_same(one: Student | None, other: Student | None) -> bool:
    if one is None or other is None:
        return one is other
    return _key(one) == _key(other) and one.name in ("", other.name)


def _key(student: Student | None) -> str:
    return id_key(student.id) if student else ""


def _told(claim: Claim) -> str:
    student = claim.identity.student
    who = described(student) if student else tr("nobody")
    return tr(
        "{who} ({file}, line {line})", who=who, file=claim.file, line=claim.submission.row.line
    )
