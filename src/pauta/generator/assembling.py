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
    ids = sorted((student.id for student in students), key=lambda each: (len(each), each))
    variants: dict[str, list[Variant]] = {each: [] for each in ids}
    notes = []
    for position, problems in enumerate(exam.positions, start=1):
        chosen = {each: random_numbers.ticket(seed, each, position, "one_of") for each in ids}
        for index, problem in enumerate(problems):
            takers = [each for each in ids if chosen[each] % len(problems) == index]
            earlier = [variant for sheet in existing for variant in sheet.variants]
            earlier += [variant for dealt in variants.values() for variant in dealt]
            same = (each for each in earlier if each.given.keys() == problem.data.keys())
            dealer = Sampler(
                problem, seed, (each.given for each in same if each.problem == problem.id)
            )
            tickets = [random_numbers.ticket(seed, taker, position) for taker in takers]
            for each, variant in zip(takers, dealer.variants(tickets), strict=True):
                variants[each].append(variant)
            if takers and dealer.repeats and problem.data_used:
                notes.append(
                    trn(
                        "{problem} has only {count} variant, so all students share it. "
                        "Widen the ranges of its givens to get more.",
                        "{problem} has only {count} different variants, so some students share "
                        "one. Widen the ranges of its givens to get more.",
                        len(+dealer.uses),
                        problem=problem.id,
                    )
                )
    taken = codes_taken(existing)
    codes = {}
    for each in ids:
        codes[each] = new_code(seed, f"{each}\n{fingerprint(exam, variants[each])}", taken)
        taken.add(codes[each])
    sheets = [Sheet(codes[each.id], each, tuple(variants[each.id])) for each in students]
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
