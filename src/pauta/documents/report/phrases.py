"""The wording of the class report."""

from pauta.grader.marks import Verdict
from pauta.language import Message

TITLE = Message("Class report")
NOBODY = Message("No answers have been entered, so there is nothing to report yet.")
PENDING = Message(
    "Provisional. Answers awaiting review: {boxes}; students affected: {students}. They earn "
    "nothing yet in the totals, which may rise, and are left out of the other statistics."
)
SO_FAR = Message("{what} (so far)")
OUT_OF = Message("{count} of {total}")

MARKS = Message("Marks")
ATTENDANCE = Message(
    "Present: {present}. Absent: {absent}. Absent students are in none of these figures."
)
PASSED = Message("Passed")
GRADE = Message("Grade")
STUDENTS = Message("Students")
SPREAD = (
    Message("Mean"),
    Message("Median"),
    Message("Standard deviation"),
    Message("Lowest"),
    Message("Highest"),
)
ABOUT_BARS = Message("A grade on the line between two bars is in the higher one.")
BAR = Message("{low} to {high}: {count}")
HISTOGRAM = Message("Students by grade. {bars}")

STEPS = Message("Step by step")
EARNED = Message("Earned")
DISCRIMINATION = Message("Discr.")
FIRST_WRONG = Message("First wrong")
VERDICTS: dict[Verdict, Message] = {
    "correct": Message("Correct"),
    "carried": Message("Carried"),
    "wrong": Message("Wrong"),
    "blank": Message("Blank"),
    "review": Message("Review"),
}
ABOUT_STEPS = Message(
    "Earned is a step's difficulty, as the share of its points that the class earned: the lower, "
    "the harder. Discr. is its discrimination, the correlation of its marks with those on the rest "
    "of the exam: near or below 0, good students did no better on it than weak ones. It has no "
    "value when either is the same for everyone. First wrong counts the students whose first "
    "wrong answer in the problem was there."
)
FEW = Message("With fewer than {count} students, discrimination is largely chance.")
SAT_BY = Message(
    "Students: {students}. {mean_is}: {mean} of {points}. "
    "Faultless: {faultless}. Left it all blank: {unattempted}."
)
MOST_FIRST_WRONG = Message(" The commonest place to first go wrong ({count}): ")
VOIDED = Message("Voided, and left out here: ")

MISTAKES = Message("Commonest mistakes")
BOX = Message("Box")
MISTAKE = Message("Mistake")
NO_MISTAKES = Message("No wrong answer has a known cause.")
MORE_MISTAKES = Message("Rarer mistakes not listed: {count}.")

KEY_FAULTS = Message("Likely faults in the key")
NO_KEY_FAULTS = Message("No step was answered wrongly in the same way by most of the class.")
SAME_RATIO = Message(
    "{students} of the {answered} who answered have {ratio} times what the key's formula gives."
)
SAME_OPTION = Message("{students} of the {answered} who answered agree on another option: ")
INSTEAD_OF = Message(", where the key has ")
KNOWN_MISTAKE = Message(" That is also a known mistake, so the key may be right: ")
MAY_BE_EARLIER = Message(" The fault may be in an earlier step that has no box ({steps}).")
CHECK_FORMULA = Message("Check the statement and the formula. If the class is right, consider:")
CHECK_FILE = Message("If the class is right, correct the problem's file and consider:")
ABOUT_REKEY = Message(
    "DIR is the exam's folder. The command shows whose marks would change before it writes."
)

SHARED_RATIOS = Message("Shared mistakes that the problems do not name")
VARYING_RATIO = Message(
    "{students} of the {answered} who answered are wrong in the same way, by a ratio that varies "
    "with their data (median: {ratio})."
)
# By the power of the factor. Its name follows.
AS_IF = {
    None: Message(" It is as if they had left out "),
    1: Message(" It is as if they had also multiplied by "),
    -1: Message(" It is as if they had also divided by "),
    2: Message(" It is as if they had also multiplied by the square of "),
    -2: Message(" It is as if they had also divided by the square of "),
}
ABOUT_SHARED_RATIOS = Message(
    "Each answer is compared with what follows from that student's own earlier values. Add such a "
    "mistake to the problem's file, and feedback will explain it."
)

FAIRNESS = Message("Were the variants equally hard?")
NOTHING_TO_COMPARE = Message(
    "There is nothing to compare: that takes two groups of {count} students with "
    "different variants."
)
NONE_HARDER = Message(
    "No variant, and no choice of problem, proved harder than chance would explain."
)
WITH = Message(", with ")
WHERE_ANSWER = Message(", where the answer to “")
IS = {"=": Message("” is "), "!=": Message("” is not ")}
OTHER_THAN = Message("anything but ")
HARDER = Message(
    ": these {students} students earned {gap} less than the other {others}, at equal marks on the "
    "rest of the exam. In a fair exam, the chance of so clear a gap is {chance}."
)
TINY_CHANCE = Message("under 0.1\xa0%")
CHANCE = Message("{percent}\xa0%")
ABOUT_FAIRNESS = Message(
    "Comparisons made: {count}, by givens, materials, the right option of a choice, and "
    "the problem "
    "dealt. They allow for each student's marks elsewhere and for their own number: about one fair "
    "exam in 20 shows a false alarm. A small class can hide a real difference."
)

COPYING = Message("Possible copying")
NO_COPYING = Message("No student is flagged.")
ABOUT_COPYING = Message("A flag is evidence for a person to weigh. It has changed no mark.")
