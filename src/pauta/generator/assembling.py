"""Assembling a sheet for each student of an exam."""

from collections.abc import Sequence
from dataclasses import replace

from pauta.generator import random_numbers
from pauta.generator.codes import fingerprint, new_code
from pauta.generator.sampling.sampler import Sampler
from pauta.generator.variants import Sheet, Student, Variant
from pauta.templates.exam import Exam
from pauta.translation import trn


def assemble(
    exam: Exam, seed: str, students: Sequence[Student], existing: Sequence[Sheet] = ()
) -> tuple[list[Sheet], list[str]]:
    """Sheets for new students, unlike each other and the existing ones; and notes."""
    # By id, so that the order of the roster changes nothing.
    ids = sorted((student.id for student in students), key=lambda text: (len(text), text))
    variants: dict[str, list[Variant]] = {owner: [] for owner in ids}
    notes = []
    for position, problems in enumerate(exam.positions, start=1):
        chosen = {owner: random_numbers.ticket(seed, owner, position, "one_of") for owner in ids}
        for index, problem in enumerate(problems):
            takers = [owner for owner in ids if chosen[owner] % len(problems) == index]
            earlier = [variant for sheet in existing for variant in sheet.variants]
            earlier += [variant for dealt in variants.values() for variant in dealt]
            same = (variant for variant in earlier if variant.given.keys() == problem.data.keys())
            sampler = Sampler(
                problem, seed, (variant.given for variant in same if variant.problem == problem.id)
            )
            tickets = [random_numbers.ticket(seed, taker, position) for taker in takers]
            for owner, variant in zip(takers, sampler.variants(tickets), strict=True):
                variants[owner].append(variant)
            if takers and sampler.repeats and problem.data_used:
                notes.append(
                    trn(
                        "{problem} has only {count} variant, so all students share it. "
                        "Widen the ranges of its givens to get more.",
                        "{problem} has only {count} different variants, so some students share "
                        "one. Widen the ranges of its givens to get more.",
                        len(+sampler.uses),
                        problem=problem.id,
                    )
                )
    taken = codes_taken(existing)
    codes = {}
    for owner in ids:
        codes[owner] = new_code(seed, f"{owner}\n{fingerprint(exam, variants[owner])}", taken)
        taken.add(codes[owner])
    sheets = [
        Sheet(codes[student.id], student, tuple(variants[student.id])) for student in students
    ]
    return sheets, list(dict.fromkeys(notes))


def codes_taken(sheets: Sequence[Sheet]) -> set[str]:
    """An unnamed copy's id is its code, so no code may be anybody's id."""
    return {
        text.upper()
        for sheet in sheets
        for text in (sheet.code, sheet.student.id, *sheet.former_codes)
    }


def copy_owner(number: int) -> Student:
    """No student's id has a line break, so no copy draws as a student does."""
    return Student(f"copy\n{number}", "")


def assemble_unnamed(
    exam: Exam, seed: str, count: int, existing: Sequence[Sheet]
) -> tuple[list[Sheet], list[str]]:
    """So many more copies with no name; and notes."""
    made = sum(not sheet.named for sheet in existing)
    owners = [copy_owner(number + 1) for number in range(made, made + count)]
    sheets, notes = assemble(exam, seed, owners, existing)
    return [replace(each, student=Student(each.code, ""), named=False) for each in sheets], notes
