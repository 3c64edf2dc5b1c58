// The search page: results while someone types, and a jump to what a citation or symbol names.
"use strict";
(async () => {
  const site = window.inforce;
  const { make, say, search } = site;
  const PAGE = 50;
  const PAUSE = 120; // milliseconds after a key
  const ALL = "all";
  const form = document.querySelector("form.find");
  const { q: box, on: date, in: language } = form.elements;
  const [status, cited, unread, missing, results, more] = ["status", "cited", "unread", "missing", "results", "more"].map((id) => document.getElementById(id));
  const asked = new URLSearchParams(location.search);
  let [report, day, typing, timer] = [null, site.day, Boolean(history.state?.typing), 0];

  if (asked.has("q") && !box.value) box.value = asked.get("q");
  if ([...language.options].some((option) => option.value === asked.get("in"))) language.value = asked.get("in");
  if (!box.value) box.focus();

  const hitAddress = ({ row, lang, match }) => site.link(row.chapter, row.ref, day, match === "citation" ? site.lang : lang);
  const resolutionAddress = ({ symbol }) =>
    `${site.root}${site.lang}/resolutions/${symbol.toLowerCase().replace(/[^a-z0-9]+/g, "-").replace(/^-|-$/g, "")}.html`;
  const spaced = (...pieces) => pieces.filter(Boolean).flatMap((piece, at) => (at ? [" ", piece] : [piece]));

  const hitItem = (hit) => {
    const { row, lang, wording, match, marked } = hit;
    const labels = [{ citation: "search_cited", definition: "search_definition" }[match], wording && lang !== site.lang && lang].filter(Boolean);
    const text = wording && [wording.heading, wording.text].filter(Boolean).join(" ");
    const unit = search.unitHeading(hit, day);
    return make("li", { className: match },
      ...spaced(
        make("a", { href: hitAddress(hit) }, `${row.chapter.instrument} ${row.ref}`),
        ...labels.map((key) => make("span", { className: "kind" }, say(key))),
        unit && make("span", { className: "within", lang: unit.lang }, unit.heading)),
      text && make("p", { lang }, ...search.words.snippet(text, marked)));
  };

  const absentNote = (absent) => {
    if (!absent.instrument) return make("p", { className: "banner" }, say("cited_unknown", absent));
    const key = absent.status === "not-in-force" ? "cited_not_in_force" : "cited_not_held";
    const links = ["stood_until", "held_from"].filter((each) => absent[each]).map((each) =>
      make("a", { href: site.link(absent.chapter, absent.ref, absent[each]) }, say(`cited_${each}`, { date: site.spell(absent[each]) })));
    return make("p", { className: "banner" }, ...spaced(say(key, { ref: `${absent.instrument} ${absent.ref}`, date: site.spell(day) }), ...links));
  };

  const resolutionNote = (resolution) =>
    make("p", { className: resolution.held ? "resolution" : "banner" }, ...spaced(
      resolution.held ? make("a", { href: resolutionAddress(resolution) }, say("cited_resolution", resolution)) : say("cited_lacking", resolution),
      resolution.amends && say("cited_amends", { instrument: resolution.amends }),
      resolution.in_force.length && say("cited_in_force", { dates: resolution.in_force.map(site.spell).join(say("missing_comma")) })));

  const unreadNote = ({ lacking, lang, provisions, matches }) => {
    const onclick = () => {
      language.value = lang;
      show();
      box.focus();
    };
    return make("li", {}, ...spaced(
      say("unread", { count: provisions, lacking: say(lacking), held: say(lang) }),
      matches && make("strong", {}, say("unread_matches", { count: matches })),
      make("button", { type: "button", onclick }, say("unread_search", { held: say(lang) }))));
  };

  const lacking = () =>
    Object.entries(site.instruments).map(([name, instrument]) => {
      const own = site.chapters.filter((each) => each.instrument === name).flatMap((each) => site.missing(each, day));
      return [name, site.inForceBy([...own, ...instrument.missing], day).sort((a, b) => (a.in_force || "").localeCompare(b.in_force || ""))];
    });

  const showMore = () => {
    const shown = results.children.length;
    results.append(...report.hits.slice(shown, shown + PAGE).map(hitItem));
    more.hidden = results.children.length >= report.hits.length;
    return results.children[shown];
  };

  const find = (prefix) => search.report(box.value, day, language.value === ALL ? "" : language.value, prefix);

  const draw = () => {
    for (const each of [status, cited, unread, missing, results]) each.replaceChildren();
    more.hidden = true;
    report = box.value.trim() ? find(typing) : null;
    if (!report) return;
    const lacks = lacking();
    const key = lacks.some(([, each]) => each.length) ? "results_held" : "results";
    status.append(say(key, { count: report.hits.length, date: site.spell(day) }));
    cited.append(...report.absent.map(absentNote), ...report.resolutions.map(resolutionNote));
    unread.append(...report.unread.map(unreadNote));
    missing.append(...lacks.map(([name, each]) => site.completeness(name, each, day, `${name}: `)));
    showMore();
  };

  const show = () => {
    clearTimeout(timer);
    if (date.checkValidity()) day = date.value;
    draw();
    const query = new URLSearchParams({ q: box.value, on: day, ...(language.value !== site.lang && { in: language.value }) });
    history.replaceState({ typing }, "", `?${query}`);
  };

  // The one thing that the query names. Of the same reference in several instruments, the default instrument's.
  const destination = () => {
    if (!report || report.absent.length) return null;
    const [resolution, ...others] = report.resolutions;
    if (resolution) return resolution.held && !others.length && resolutionAddress(resolution);
    const [first, ...rest] = report.hits.filter((hit) => hit.match === "citation");
    const yields = ({ row }) => row.ref === first.row.ref && row.chapter !== first.row.chapter && first.row.chapter.instrument === search.held[0];
    return report.sure && first && rest.every(yields) && hitAddress(first);
  };

  // A finished query is taken as it stands. Where only its start is a word, the box shows the `*` that finds it.
  const finish = () => {
    typing = false;
    show();
    if (!report || report.hits.length || report.absent.length || report.resolutions.length || !find(true).hits.length) return;
    box.value += "*";
    show();
  };

  let ready = false;
  let submitted = asked.has("go") ? "replace" : "";
  const go = () => {
    finish();
    if (destination()) location[submitted](destination());
  };
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submitted = "assign";
    if (ready) go();
  });
  box.addEventListener("input", () => {
    [typing, submitted] = [true, ""];
    clearTimeout(timer);
    if (ready) timer = setTimeout(show, PAUSE);
  });
  for (const field of [date, language]) field.addEventListener("change", () => ready && show());
  more.addEventListener("click", () => showMore().querySelector("a").focus());
  document.querySelector("main").addEventListener("keydown", (event) => {
    const stops = [box, ...document.querySelectorAll("#cited a, #results a")];
    const [at, step] = [stops.indexOf(event.target), { ArrowDown: 1, ArrowUp: -1 }[event.key]];
    if (at < 0 || !step || event.isComposing || !stops[at + step]) return;
    event.preventDefault();
    stops[at + step].focus();
  });

  status.textContent = say("search_loading");
  try {
    await search.load();
  } catch {
    status.textContent = say("search_failed");
    return;
  }
  ready = true;
  if (submitted) go();
  else show();
})();
