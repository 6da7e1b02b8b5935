"""How large a scanned file may be. Each limit is checked before the pixels are decoded."""

from pauta.errors import InputError, Place

LARGEST_FILE = 4 * 10**9
MOST_PAGES = 10_000
# On one page. An A3 sheet at 600 dpi has 70 million.
MOST_PIXELS = 75 * 10**6
_SPLIT = "Check that it is the right file. If so, scan the pile in several parts."


def check_bytes(size: int, place: Place) -> None:
    if size > LARGEST_FILE:
        raise InputError(f"this file is over {LARGEST_FILE // 10**9} GB.", _SPLIT, place)


def check_pages(count: int, place: Place) -> None:
    if count > MOST_PAGES:
        raise InputError(f"this file has over {MOST_PAGES:,} pages.", _SPLIT, place)


def check_pixels(count: float, page: int, place: Place) -> None:
    if count > MOST_PIXELS:
        raise too_many_pixels(page, place)


def too_many_pixels(page: int, place: Place) -> InputError:
    cause = f"page {page} has over {MOST_PIXELS // 10**6} million pixels."
    return InputError(cause, "Scan it at 600 dpi or less, or take a smaller photograph.", place)
