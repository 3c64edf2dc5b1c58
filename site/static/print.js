// A chapter's print page: the text of the day asked for, built from the pieces that `print_page.py` numbers.
"use strict";
(() => {
  const site = window.inforce;
  const { make, say, chapter } = site;
  const paper = document.querySelector(".paper");
  const [front, entries, units] = [".front", ".listed ol", ".units"].map((name) => paper.querySelector(name));
  const versionOn = (day) => chapter.versions.find(([first, last]) => site.holds(first, last, day));
  const typed = new URLSearchParams(location.search).get("on");
  const day = typed ? site.asked("on") : versionOn(site.today) ? site.today : chapter.versions.at(-1)[0];
  const form = document.querySelector("form.bar");
  form.elements.on.value = day || "";
  form.elements.print.addEventListener("click", () => print());

  const version = day && versionOn(day);
  if (!version) {
    paper.replaceWith(
      make("h1", {}, document.title),
      make("p", { className: "banner", role: "alert" }, say("not_on_day", { date: day ? site.spell(day) : typed })));
    form.elements.print.remove();
    document.documentElement.style.setProperty("--printed-day", '""');
    return;
  }

  const assemble = (order) => {
    const pieces = [...units.querySelectorAll("header, .lines > *"), ...document.getElementById("spare").content.children];
    const sections = [];
    for (const piece of order.flatMap(([first, length]) => pieces.slice(first, first + length))) {
      const copy = piece.cloneNode(true);
      if (copy.matches("header")) sections.push(make("section", {}, copy, make("div", { className: "lines" })));
      else sections.at(-1).lastChild.append(copy);
    }
    units.replaceChildren(...sections);
  };
  const list = () => {
    const headings = [...units.querySelectorAll("header :is(h2, h3, h4, h5, h6)")];
    headings.forEach((heading, at) => (heading.id = `u${at}`));
    entries.replaceChildren(...headings.slice(1).map((heading) =>
      make("li", { className: heading.closest("header").className },
        make("a", { href: `#${heading.id}` }, ...heading.cloneNode(true).childNodes))));
  };
  const earlier = document.querySelector(`template[data-first="${version[0]}"]`);
  if (earlier) {
    front.replaceChildren(earlier.content.cloneNode(true));
    assemble(JSON.parse(earlier.dataset.order));
    list();
  }

  const [missing, date] = [site.missing(chapter, day), site.spell(day)];
  front.querySelector("h1").after(make("p", { className: "as-on" }, say(missing.length ? "print_as_held" : "print_as_in_force", { date })));
  front.querySelector(".completeness").replaceWith(site.completeness(chapter.instrument, missing, day));
  document.documentElement.style.setProperty("--printed-day", `"${CSS.escape(date)}"`);
  document.title += ` · ${date}`;
})();
