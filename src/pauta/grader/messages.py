"""The reason given with each verdict."""

from pauta.language import Message

CORRECT = Message("Correct.")
FOLLOWS_ROUNDING = Message("Correct, allowing for rounding and readings in the earlier steps.")
CARRIED = Message("This follows from your {steps}.")
SAME_SLIP = Message("This follows from the same slip as your {box}: both fit {step} = {value}.")
REPEATED_SLIP = Message("This is the same slip as in your {box}, and is not charged again.")
ASSUMED = Message("This follows from taking {step} = {value}, a box that you left empty.")
NO_WORKING = Message("This follows from your {steps}, but no working leads to it.")
TOO_MANY_ROUTES = Message("There are too many ways to work this from your answers to try them all.")
OWN_DESIGN = Message("Correct, for the design that you chose.")
FOR_OWN_DESIGN = Message("For the design that you chose, the answer is {value}.")
UNSOUND = Message("This does not meet what the design requires. One value that does is {value}.")
BLANK = Message("No answer.")
EXPECTED = Message("The answer is {value}.")
OWN_VALUES_GIVE = Message("Your own earlier values give {value}.")
UNREADABLE = Message("'{part}' was not understood.")
TWO_READINGS = Message("As written, this is {plain}. It fits only if it means {meant}.")
NOT_AN_OPTION = Message("'{part}' is not one of the options: {options}.")
RESTS_ON_REVIEW = Message("This may follow from {steps}, which a person must look at first.")
CANNOT_RECOMPUTE = Message("This could not be worked out again from your {steps}.")
FORMULA_CHANGED = Message(
    "This may follow from {steps} as it was worked out on the day, which has since been revised."
)
DOUBTS = {
    "mangled": Message(
        "The spreadsheet turned what was typed into '{part}'. Type it again in a text cell."
    ),
    "unmatched": Message("Look this answer up in the quiz itself: {part}"),
    "unread": Message("This box is on paper, and a person has yet to read it."),
    "conflict": Message("The answer was entered twice, differently: {part}."),
}
NAMED_MISTAKE = Message("This is a known mistake: {name}.")
MISSING_UNIT = Message("The unit must be written.")
DIAGNOSES = {
    "unit": Message("The unit is wrong."),
    "sign": Message("The sign is wrong."),
    "power-of-ten": Message("It is off by a power of ten: check the units."),
    "degrees-radians": Message("Degrees and radians are mixed up."),
    "swapped": Message("That is the value of {steps}."),
}
VERDICTS = {
    "correct": Message("correct"),
    "carried": Message("carried"),
    "wrong": Message("wrong"),
    "blank": Message("blank"),
    "review": Message("review"),
}
QUOTED = Message("“{words}”")
BY_HAND = Message("Marked by hand.")
AWAITS_MARK = Message(
    "A person marks this: type its points in its box, or - if there is nothing to mark."
)
NOT_A_MARK = Message("'{part}' is not a mark. Type points from 0 to {points}, or a percentage.")
NOT_AN_IDEA = Message("'{part}' is not one of the ideas, which are numbered from 1 to {count}.")
IDEAS_TICKED = Message("Ideas credited: {ideas}.")
SUGGESTED = Message("Suggested: {score} of {points} ({evidence}).")
NO_IDEAS = Message("no key idea was found")
A_TURN_AWAY = Message("This is the key's angle plus or minus a whole turn.")
EXACT_ROUNDED = Message("This step asks for an exact value, and this is a rounding of it.")
MACHINE_READ = Message("Machine-read from the scan.")
# Those whose `steps`, `step` and `box` hold names from the problem file.
NAMING_STEPS = (
    CARRIED, SAME_SLIP, REPEATED_SLIP, ASSUMED, NO_WORKING, RESTS_ON_REVIEW, CANNOT_RECOMPUTE,
    FORMULA_CHANGED, DIAGNOSES["swapped"],
)  # fmt: skip
