// A regulation's page, marked for the reader's ship.
"use strict";
(async () => {
  const site = window.inforce;
  const { make, say, ships, chapter } = site;
  const law = document.getElementById("text");
  const notice = make("aside", { className: "ship-notice", ariaLabel: say("ship") });
  const toForm = (words, hash = "") => make("a", { href: `${site.root}${site.lang}/ship.html${hash}` }, words);

  let unmoved = true;
  for (const name of ["wheel", "touchmove", "keydown", "pointerdown"]) addEventListener(name, () => (unmoved = false), { once: true, passive: true });

  const mark = (row, day) =>
    make("details", { className: "ship-mark", lang: site.lang },
      make("summary", {}, ships.badge(ships.groupOf(row, day)), " ", ships.terms(row, day).join(" · ")),
      ships.reasons(chapter, row), ...ships.warnings(row));
  const place = (element, made) => {
    const own = element.querySelector(":scope > .t");
    if (own) own.append(made);
    else element.prepend(made);
  };

  // A provision gets a mark unless the one that holds it has the same.
  const markAll = (rows, day) => {
    const said = new Map();
    for (const row of rows) {
      const element = law.querySelector(`[id="${site.anchor(row.ref)}"]`) || (row.ref === site.unit.ref && law);
      if (element && !said.has(element)) said.set(element, row);
    }
    const gist = (row) => row && JSON.stringify([ships.groupOf(row, day), row.from, row.needs, row.because.map((each) => each.quote)]);
    for (const [element, row] of said) {
      let above = element.parentElement;
      while (above && !said.has(above)) above = above.parentElement;
      element.dataset.verdict = ships.groupOf(row, day);
      if (gist(said.get(above)) !== gist(row)) place(element, mark(row, day));
    }
  };

  // The outermost provisions that bind the ship, or may, in another wording than that of this page.
  const elsewhere = (rows, day) => {
    const binding = rows.filter((row) => ships.groupOf(row, day) !== "does-not-apply");
    const holds = (outer, row) => outer.ref !== row.ref && ships.within(row.ref, outer.ref, chapter) && site.holds(row.since, row.until, outer.shown.day);
    return binding.filter((row) => !binding.some((outer) => holds(outer, row))).map((row) =>
      make("li", {}, ships.linked(chapter, row, ...ships.title(row), ` (${ships.version(row, day)})`),
        " ", ships.badge(ships.groupOf(row, day))));
  };

  try {
    await ships.ready();
    const asked = ships.checked(ships.typed);
    // A wording that is later than the ship's day is judged on a day of its own.
    const day = document.documentElement.dataset.since > asked.day ? site.day : asked.day;
    const [survey, text] = [await ships.survey(chapter, asked.ship, day), await ships.text(chapter, site.lang)];
    const standing = text.rows.filter((row) => site.holds(row.since, row.until, site.day));
    const identities = standing.filter((row) => row.ref === site.unit.ref).map((row) => row.id);
    // An earlier unit with this number is another one if it still stands under a different number.
    const isOwn = ({ id, ref }) => identities.includes(id) || (ref === site.unit.ref && !standing.some((row) => row.id === id));
    const own = survey.rows.filter((row) => row.shown.unit && isOwn(row.shown.unit));
    const unsaid = survey.missing.filter(({ symbol }) => !site.lacking(site.day).some((each) => each.symbol === symbol));
    const here = own.filter((row) => site.holds(row.since, row.until, site.day));
    const others = elsewhere(own.filter((row) => !here.includes(row)), day);
    const whole = survey.rows.find((row) => row.ref === chapter.number);
    const isForm = text.rows.some((row) => identities.includes(row.id) && row.kind === "f");
    markAll(here, day);
    notice.append(...[
      make("p", {}, make("b", {}, say("ship_marked", { type: say(`ship_${asked.ship.type}`), keel: site.spell(asked.ship.keel), date: site.spell(day) })),
        " ", toForm(say("ship_whole_chapter"), `#${chapter.folder}`)),
      whole && make("p", { className: "banner" }, ships.sentence(whole.warnings[0].message)),
      !here.some((row) => row.ref === site.unit.ref) && make("p", {}, say(isForm ? "ship_no_verdict" : here.length ? "ship_governs_in_part" : "ship_not_governing")),
      others.length && make("div", { className: "banner" }, make("p", {}, say("ship_other_version")), make("ul", {}, ...others)),
      unsaid.length && make("p", { className: "banner" }, `${site.chapter.number}: ${site.lacks(unsaid)}`),
      make("p", { className: "quiet" }, here.length && `${[say("ship_covers"), ...ships.unexcepted(here)].join(" ")} `, say("ship_notice")),
    ].filter(Boolean));
  } catch (error) {
    notice.append(make("p", { className: "banner" }, error.message, " ", toForm(say("ship"))));
  }
  law.before(notice);
  // The marks push the text down. A reader who has not moved stays at the linked provision.
  const target = law.querySelector(":target");
  if (target && unmoved) (target.id === site.anchor(site.unit.ref) ? notice : target).scrollIntoView();
})();
