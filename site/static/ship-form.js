// "My ship": the form, and the verdicts on every chapter.
"use strict";
(async () => {
  const site = window.inforce;
  const { make, say, ships } = site;
  const [form, refusal, status, results] = ["ship", "refusal", "status", "results"].map((id) => document.getElementById(id));
  const ready = ships.ready();
  let asking = 0; // an answer that is overtaken by another question is dropped

  // A long list is made only when it is opened.
  const onDemand = (properties, summary, inside) => {
    const details = make("details", properties, make("summary", {}, ...summary));
    details.addEventListener("toggle", () => details.append(...inside().filter(Boolean)), { once: true });
    return details;
  };
  const inGroup = (rows, group, day) => rows.filter((row) => ships.groupOf(row, day) === group);
  const tally = (rows, day) => ships.GROUPS.flatMap((group) => [ships.badge(group, ` ${inGroup(rows, group, day).length}`), " "]);

  // The paragraphs in a row's wording that do not apply.
  const exceptions = (row, { chapter, rows }) => {
    const inside = rows.filter((each) => each.verdict === "does-not-apply" && each.ref !== row.ref && ships.within(each.ref, row.ref, chapter)
      && each.since <= (row.until || each.since) && row.since <= (each.until || row.since));
    const refs = row.verdict === "does-not-apply" || row.ref === chapter.number ? [] : [...new Set(inside.map((each) => each.ref))];
    return refs.filter((ref) => !refs.some((outer) => outer !== ref && ships.within(ref, outer, chapter)));
  };

  const item = (row, survey) => {
    const { chapter, day } = survey;
    const excepted = exceptions(row, survey).join(say("missing_comma"));
    return make("li", {},
      make("p", {}, ships.linked(chapter, row, ...ships.title(row))),
      make("p", { className: "quiet" }, [ships.version(row, day), ...ships.terms(row, day), excepted && say("ship_except", { refs: excepted })].filter(Boolean).join(" · ")),
      onDemand({ className: "why" }, [say("ship_why")], () => [ships.reasons(chapter, row)]),
      ...ships.warnings(row));
  };

  const section = (survey) => {
    const { chapter, rows, day, missing } = survey;
    const model = document.querySelector("#chapters").content.querySelector(`[data-folder="${CSS.escape(chapter.folder)}"]`);
    const groups = ships.GROUPS.map((group) => [group, inGroup(rows, group, day)]).filter(([, own]) => own.length);
    const whole = rows.find((row) => row.ref === chapter.number);
    return make("section", { id: chapter.folder }, model.cloneNode(true),
      site.completeness(chapter.instrument, missing, day),
      whole && make("p", { className: "banner" }, ships.sentence(whole.warnings[0].message)),
      ...groups.map(([group, own]) =>
        onDemand({ className: "verdicts" }, [ships.badge(group, ` ${own.length}`)], () => [make("ul", {}, ...own.map((row) => item(row, survey)))])));
  };

  const clear = () => {
    for (const each of [refusal, status, results]) each.replaceChildren();
    for (const field of form.elements) for (const name of ["aria-invalid", "aria-describedby"]) field.removeAttribute(name);
    return ++asking;
  };

  const answer = async ({ ship, day }, turn) => {
    status.textContent = say("ship_working");
    const surveys = await Promise.all(site.chapters.map((chapter) => ships.survey(chapter, ship, day)));
    if (turn !== asking) return;
    const rows = surveys.flatMap((each) => each.rows);
    const needs = [...new Set(inGroup(rows, "depends", day).flatMap((row) => row.needs))];
    status.replaceChildren(make("h2", {}, say("ship_results", { date: site.spell(day) })), make("p", {}, ...(rows.length ? tally(rows, day) : [say("ship_no_rows")])));
    const notes = [rows.length && say("ship_covers"), ...ships.unexcepted(rows), rows.some((row) => row.warnings.some(ships.isForeign)) && say("ship_foreign"), say("ship_notice")];
    // A whole instrument also lacks the amendments to chapters of which nothing is held.
    const silent = Object.entries(site.instruments).map(([name, { missing }]) => {
      const said = surveys.filter((each) => each.chapter.instrument === name && each.rows.length).flatMap((each) => each.missing.map(({ symbol }) => symbol));
      const others = site.inForceBy(missing, day).filter(({ symbol }) => !said.includes(symbol));
      return others.length && site.completeness(name, others, day, `${say("ship_elsewhere", { instrument: name })} `);
    });
    results.append(...[
      needs.length && make("p", {}, say("ship_settle", { needs: ships.named(needs) })),
      make("p", { className: "quiet" }, notes.filter(Boolean).join(" ")),
      ...surveys.filter((each) => each.rows.length).map(section), ...silent,
    ].filter(Boolean));
  };

  const ask = async (typed, submitted) => {
    const turn = clear();
    try {
      await ready;
      const unfinished = [...form.elements].find((field) => field.validity.badInput);
      if (unfinished) throw new ships.Refusal(unfinished.name, "ship_unfinished");
      const question = ships.checked(typed);
      form.elements.type.value = question.ship.type;
      if (submitted) ships.keep(typed);
      history.replaceState(null, "", `?${typed}${submitted ? "" : location.hash}`);
      await answer(question, turn);
      (submitted ? status : document.getElementById(location.hash.slice(1)))?.scrollIntoView();
    } catch (error) {
      status.replaceChildren();
      refusal.append(make("p", { className: "banner" }, error.message));
      const field = form.elements.namedItem(error.field);
      field?.setAttribute("aria-invalid", "true");
      field?.setAttribute("aria-describedby", refusal.id);
      field?.focus();
    }
  };

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    ask(ships.among(new FormData(form)), true);
  });
  form.addEventListener("reset", () => {
    clear();
    ships.keep(new URLSearchParams());
    history.replaceState(null, "", location.pathname);
    status.textContent = say("ship_forgotten");
  });

  if (site.asked("on") && !ships.among(new URLSearchParams(location.search)).has("day")) ships.typed.set("day", site.asked("on"));
  for (const [field, value] of ships.typed) form.elements.namedItem(field).value = value;
  if ([...ships.typed.keys()].some((field) => field !== "day")) ask(ships.typed, false);
})();
