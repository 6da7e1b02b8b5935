"""What students read on their pages, in both languages."""

from pauta.language import Language, Message

_WORDING = {
    "skip": Message("Skip to the content"),
    "failed": Message("That did not work"),
    "home": Message("Go to the first page"),
    # Entering.
    "access-code": Message("Access code"),
    "code-help": Message(
        "It has twelve letters and digits. It is on your sheet, or your instructor sent it to you."
    ),
    "enter": Message("Open my exam"),
    "wrong-code": Message("That code opens no sheet. Check each character."),
    "sheet-code": Message("That is the sheet's code. The access code is the longer one."),
    "too-many": Message(
        "That code was not accepted. Check each character, and if it is right, wait a minute."
    ),
    "leave": Message("Sign out"),
    "sheet": Message("Sheet {code}"),
    # Answering.
    "needs-script": Message("Turn on JavaScript: without it, your answers cannot be saved."),
    "how": Message(
        "Give at least three significant figures, in the unit beside the box or with a unit of "
        "your own. Under each box you see how it was read."
    ),
    "how-with-units": Message(
        "Give at least three significant figures, and always write the unit. Under each box you "
        "see how it was read."
    ),
    "autosave": Message("Answers are saved as you type."),
    "read-as": Message("Read as:"),
    "no-option": Message("No answer"),
    "on-paper": Message("Do this on paper. A person marks it."),
    "saved": Message("All saved"),
    "box-saved": Message("saved"),
    "box-unsaved": Message("not saved"),
    "box-late": Message("Typed too late, so it does not count. Your instructor can see it."),
    "saving": Message("Saving…"),
    "offline": Message(
        "No connection. Keep working: your answers are kept on this device, and will be sent."
    ),
    "signed-out": Message("Not saved: you are signed out. What you typed is kept."),
    "enter-again": Message("Enter your code again"),
    "attend": Message("A box is not saved: look at it."),
    "too-late": Message("The exam takes no more answers from you."),
    "conflict": Message("Not saved. Meanwhile, another tab or device changed this box to:"),
    "keep-mine": Message("Keep what I typed here"),
    "use-theirs": Message("Use the other"),
    "time-left": Message("Time left"),
    # Handing in.
    "finish": Message("Review and hand in"),
    "check-first": Message(
        "These are your saved answers. Once you hand them in, you cannot change them."
    ),
    "changed": Message(
        "Not handed in yet: an answer has just changed in another tab. Check them again."
    ),
    "blanks": Message("Empty boxes: {count}."),
    "hand-in": Message("Hand in"),
    "back": Message("Back to the exam"),
    "waiting": Message("The exam has not started"),
    "waiting-help": Message(
        "Your code is right. This page will show the exam when your instructor opens it."
    ),
    "handed-in": Message("Handed in"),
    "receipt": Message("Receipt"),
    "receipt-help": Message("Received on {time}. Keep this number, or print this page."),
    "closed": Message("The exam is closed"),
    "closed-help": Message(
        "The answers that you saved count, even though you did not hand them in here."
    ),
    "closed-empty": Message("You have no saved answers."),
    "feedback": Message("Your marks and feedback"),
    # Practice.
    "practice": Message("Practice"),
    "practice-help": Message(
        "Pick a problem. Its data are new every time, it is marked at once, and nothing is kept."
    ),
    "mark": Message("Mark my answers"),
    "score": Message("{score} of {most} points"),
    "mark-yourself": Message("What a person would mark is left out: compare it with the solution."),
    "solution": Message("Worked solution"),
    "another": Message("Try it with new data"),
    "all-problems": Message("All problems"),
}


def say(language: Language, name: str, **blanks: object) -> str:
    return _WORDING[name](language, **blanks)
