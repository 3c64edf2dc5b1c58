// A unit's page: going to the version of the day asked for, and its place in the chapter on the day being read.
"use strict";
(() => {
  const site = window.inforce;
  const { make, say, chapter } = site;
  const ref = document.querySelector("[data-unit]").dataset.unit;
  const during = (selector, day) => [...document.querySelectorAll(selector)].find(({ dataset }) => site.holds(dataset.since, dataset.until, day));
  const versionOn = (day) => during(".timeline [data-since]", day)?.dataset.since;
  // The permanent address answers for a day on which there is no such unit.
  site.unit = { ref, stands: (day) => Boolean(versionOn(day)), page: (day) => `${versionOn(day) || "index"}.html` };

  const refuse = (day) => {
    const [date, place] = [site.spell(day), during("template[data-since]", day)];
    const held = site.address(chapter, day);
    const words = [held ? say("no_such_unit", { ref, date }) : say("not_on_day", { date }), place && "unheld" in place.dataset && say("unit_unheld"), say("other_day")];
    const lacks = site.lacks(site.missing(chapter, day));
    site.refuse(make("p", {}, make("b", {}, words.filter(Boolean).join(" "))), lacks && make("p", {}, lacks), place?.content,
      held && make("p", {}, make("a", { href: held }, `${say("contents")} · ${date}`)));
    document.querySelector(".picker input").value = day;
  };

  const asked = site.asked("on");
  if (asked && asked !== site.day) {
    if (versionOn(asked) || /\d{4}-\d\d-\d\d(?:\.html)?$/.test(location.pathname)) return site.forward(site.unit.page(asked) + location.search + location.hash);
    refuse(asked);
  }

  const [period] = chapter.versions.find(([since, until]) => site.holds(since, until, site.day));
  const lines = site.outline.periods[period].map((at) => {
    const [ref, isUnit, label, heading, lang, parent] = site.outline.lines[at];
    return { ref, isUnit, label, heading, lang, parent };
  });
  const linkTo = (line, properties, ...inside) => {
    const href = line.isUnit ? site.link(chapter, line.ref, site.day).split("#")[0] : `${site.address(chapter, site.day)}#${site.anchor(line.ref)}`;
    return make("a", { href, className: "on-day", ...properties }, ...inside);
  };
  const named = (line) => [make("b", {}, line.label), " ", make("span", { lang: line.lang }, line.heading.replace(site.MARK, "…"))];

  const contents = document.querySelector(".contents");
  contents.replaceChildren(make("details", { open: !matchMedia("(max-width: 60rem)").matches },
    make("summary", {}, say("contents")),
    make("ol", {}, ...lines.map((line) =>
      make("li", { className: line.isUnit ? "" : "group" }, linkTo(line, line.ref === ref ? { ariaCurrent: "page" } : {}, ...named(line)))))));
  contents.scrollTop = contents.querySelector("[aria-current]").offsetTop - contents.clientHeight / 3;

  const units = lines.filter((line) => line.isUnit);
  const sides = [["prev", "previous", units[units.findIndex((line) => line.ref === ref) - 1]], ["next", "next", units[units.findLastIndex((line) => line.ref === ref) + 1]]];
  document.querySelector(".neighbours").replaceChildren(
    ...sides.filter(([, , line]) => line).map(([rel, words, line]) => linkTo(line, { rel }, make("small", {}, say(words)), " ", ...named(line))));

  const above = (inner) => {
    const group = lines.find((line) => !line.isUnit && line.ref === inner.parent && line.ref !== inner.ref);
    return group ? [...above(group), " › ", linkTo(group, {}, group.label)] : [];
  };
  document.querySelector(".crumbs .groups").replaceChildren(...above(units.find((line) => line.ref === ref)));
})();
