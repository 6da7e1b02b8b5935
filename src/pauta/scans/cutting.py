"""Cutting a straightened page into its boxes, and reading what needs no model."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from pauta.record.layout import Area, PageLayout
from pauta.record.scanned import NAME_BOX, Cutting, Look
from pauta.scans.pictures import Grey, as_png, cut, pixels
from pauta.scans.straightening import Straightened
from pauta.scans.strokes import Tick, is_written, read_tick, speckle_of, written_beside

# In millimetres around a box, so that its picture has its unit and whatever ran over its edge.
_LEFT, _ABOVE, _RIGHT, _BELOW = 3.0, 4.5, 13.0, 3.5
_CAPTIONS = 2.5


def cut_boxes(page: Straightened, layout: PageLayout) -> list[Cutting]:
    """One for each step. A choice's squares share a picture."""
    frames = [found or box.area for found, box in zip(page.frames, layout.boxes, strict=True)]
    crowded, speckle = written_beside(page.ink, frames), speckle_of(page.ink)
    by_step: dict[tuple[int, str], list[int]] = defaultdict(list)
    for at, box in enumerate(layout.boxes):
        by_step[box.position, box.step].append(at)
    cuttings = []
    for (position, step), places in by_step.items():
        options = {option: frames[at] for at in places if (option := layout.boxes[at].option)}
        look: Look
        if any(page.frames[at] is None for at in places):
            look, option = "unclear", ""
        elif options:
            ticks = {key: read_tick(page.ink, at, speckle) for key, at in options.items()}
            look, option = _chosen(ticks)
        else:
            has_writing = is_written(page.ink, frames[places[0]], speckle)
            look, option = "written" if has_writing else "empty", ""
        # What lies beside the box for a name is the page's own QR code.
        is_crowded = (position, step) != NAME_BOX and not crowded.isdisjoint(places)
        if look in ("empty", "ticked", "written") and is_crowded:
            look = "beside"
        area = _surroundings([frames[at] for at in places], bool(options))
        cuttings.append(Cutting(position, step, look, option, as_png(cut(page.ink, area))))
    return cuttings


def uncut(layout: PageLayout) -> list[Cutting]:
    """For a page that could not be straightened, which a person reads whole."""
    steps = dict.fromkeys((box.position, box.step) for box in layout.boxes)
    return [Cutting(position, step, "unclear", "", None) for position, step in steps]


def within_frame(picture: Grey, inset: float) -> Grey:
    """The part of a written box's picture that lies this far inside its frame."""
    rows = slice(pixels(_ABOVE + inset), -pixels(_BELOW + inset))
    return picture[rows, pixels(_LEFT + inset) : -pixels(_RIGHT + inset)]


def _chosen(ticks: Mapping[str, Tick]) -> tuple[Look, str]:
    marked = {key: tick for key, tick in ticks.items() if tick != "empty"}
    if not marked:
        return "empty", ""
    if len(marked) > 1:
        clear = [key for key, tick in marked.items() if tick == "clear"]
        return "double", clear[0] if len(clear) == 1 else ""
    ((key, tick),) = marked.items()
    if tick == "scribbled":
        return "scribbled", ""
    return "ticked" if tick == "clear" else "faint", key


def _surroundings(frames: Sequence[Area], has_captions: bool) -> Area:
    side = _CAPTIONS if has_captions else 0.0
    left = min(frame.x for frame in frames) - _LEFT - 2 * side
    top = min(frame.y for frame in frames) - _ABOVE
    right = max(frame.x + frame.width for frame in frames) + _RIGHT - 2 * side
    bottom = max(frame.y + frame.height for frame in frames) + _BELOW + side
    return Area(left, top, right - left, bottom - top)
