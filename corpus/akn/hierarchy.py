"""Quoted provisions to hierarchical elements, and back."""

from ..model.provision import Provision
from .elements import (
    AKN,
    OWN,
    PREFIXES,
    Element,
    add,
    container,
    mark,
    own_text,
    read_blocks,
    read_footnotes,
    write_blocks,
    write_footnotes,
)

_OWN_PARTS = {AKN + tag for tag in ("num", "heading", "intro", "content", "wrapUp")}


def fill(element: Element, provision: Provision, eid: str, has_children: bool) -> Element | None:
    """Write a provision's own words. Its closing words come back apart, to be put after its children."""
    lines = [add(element, "heading", provision.heading)] if provision.heading else []
    nested = has_children or bool(provision.closing)
    wrap_up = None
    if provision.text or not nested or (provision.footnotes and not lines):
        holder = add(element, "intro" if nested else "content")
        write_blocks(holder, provision.text)
        lines += holder.iter(f"{AKN}p") if provision.footnotes else ()
    if provision.closing:
        wrap_up = add(element, "wrapUp")
        write_blocks(wrap_up, provision.closing)
        lines += wrap_up.iter(f"{AKN}p") if provision.footnotes else ()
    if provision.footnotes:
        write_footnotes(lines, provision.footnotes, eid)
    return wrap_up


def write_provisions(parent: Element, provisions: tuple[Provision, ...] | list[Provision], prefix: str) -> None:
    for place, provision in enumerate(provisions, 1):
        eid = f"{prefix}__{PREFIXES.get(provision.kind, 'text')}_{place}"
        element = container(parent, provision.kind, eid)
        mark(
            element,
            path=" ".join(provision.path),
            dots=provision.dots,
            line=provision.line,
            inferred=provision.inferred,
            corrected=provision.corrected,
            called=provision.called,
            suspect="\n".join(provision.suspect),
        )
        if provision.path:
            add(element, "num", provision.label)
        wrap_up = fill(element, provision, eid, bool(provision.children))
        write_provisions(element, provision.children, eid)
        if wrap_up is not None:
            element.append(wrap_up)


def read_provision(element: Element) -> Provision:
    kind = element.get("name") or str(element.tag)[len(AKN) :]
    path = element.get(f"{OWN}path", "")
    provision = Provision(
        "" if kind == "text" else kind, tuple(path.split()) if kind == "paragraph" or not path else (path,)
    )
    provision.called = element.get(f"{OWN}called", "")
    provision.dots, provision.line = int(element.get(f"{OWN}dots", 0)), int(element.get(f"{OWN}line", 0))
    provision.inferred = element.get(f"{OWN}inferred") is not None
    provision.corrected = element.get(f"{OWN}corrected", "")
    provision.suspect = tuple(element.get(f"{OWN}suspect", "").splitlines())
    own = []
    for child in element:
        tag = child.tag
        if tag not in _OWN_PARTS:
            provision.children.append(read_provision(child))
        elif tag != f"{AKN}num":
            own.append(child)
            if tag == f"{AKN}heading":
                provision.heading = own_text(child)
            elif tag == f"{AKN}wrapUp":
                provision.closing = read_blocks(child)
            else:
                provision.text = read_blocks(child)
    provision.footnotes = read_footnotes(own)
    return provision
