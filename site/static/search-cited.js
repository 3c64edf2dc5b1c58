// Citations and symbols read by the library's tables, as in corpus/index/cited.py.
"use strict";
(() => {
  const { search } = window.inforce;
  const compile = (source, flags = "") => new RegExp(source, `u${flags}`);
  const whole = (source) => compile(`^(?:${source})$`);
  const lower = (typed) => typed.normalize("NFKC").trim().toLowerCase();
  const forms = search.forms.map(([form, implied]) => [whole(form), implied]);
  const rewritten = (text, table) => search.rewrites[table].reduce((done, [from, to]) => done.replace(compile(from, "g"), to), text);
  const key = (division, unit = "", part = "") => `${division}|${unit}|${part}`.replace(/[ ,/]/g, "").toLowerCase();

  const plain = (text) => {
    const pieces = rewritten(text.trim(), "wording").trim().replace(/\.$/, "").split(" of ");
    return rewritten(pieces.reverse().map((piece) => piece.replace(/^[ ,]+|[ ,]+$/g, "")).join("/"), "spacing").trim();
  };

  const readCitation = (typed) => {
    let text = lower(typed);
    if (text.length > search.longest) return null;
    const [instrument, spelled] = search.names.find(([, each]) => compile(each).test(text)) || ["", "^"];
    text = rewritten(plain(rewritten(text.replace(compile(spelled), ""), "loose")), "tidy");
    for (const [form, implied] of forms) {
      const found = text.match(form)?.groups;
      if (!found) continue;
      const named = (noun) => found[noun] !== undefined && noun + found[noun];
      const division = found.whole || named("protocol") || found.division || implied;
      const [unit, path] = [named("appendix") || named("annex") || found.unit || "", found.path || ""];
      const readings = [[key(division, unit, found.groups), path]];
      if (unit && text.includes("annex")) readings.push([key("annexes", `annex${division}`), `.${unit}${path}`]);
      if (implied === "Regulations" && search.mayBeArticle && compile(search.mayBeArticle).test(typed)) readings.push([key("articles", unit), path]);
      const noun = ["annex", "chapter"].find((each) => text.includes(each));
      return { instrument, readings, noun, sure: Boolean(instrument) || compile(search.unmistakable).test(text) };
    }
    return null;
  };

  const meant = ({ instrument, readings, noun }, places) => {
    const own = places.filter((each) => !instrument || each.instrument === instrument);
    const found = readings.flatMap(([wanted, path]) => own.filter((each) => each.keys.includes(wanted)).map((place) => ({ place, path })));
    const [[first, path]] = readings;
    if (!found.length && noun !== "annex") found.push(...own.filter((each) => each.by_chapter === first).map((place) => ({ place, path })));
    const fitting = found.filter(({ place }) => noun && place.annex === (noun === "annex"));
    return fitting.length ? fitting : noun === "annex" && !instrument ? [] : found;
  };

  const steps = (path) => path.toLowerCase().match(/[a-z\d-]+/g) || [];

  const readSymbol = (typed) => {
    const found = typed.length <= search.longest && lower(typed).match(whole(search.symbol));
    if (!found) return null;
    const [organ, session] = [found[1].toUpperCase(), (found[3] || found[4] || "").toUpperCase()];
    const stem = `${organ}.${found[2]}`;
    const same = search.resolutions.filter(({ symbol }) => `${symbol}(`.startsWith(`${stem}(`));
    const exact = same.filter(({ symbol }) => !session || symbol.startsWith(`${stem}(${session}`));
    const familiar = organ.length > 1 && search.resolutions.some(({ symbol }) => symbol.startsWith(`${organ}.`));
    if (!same.length && !familiar && !(found[3] && lower(typed).includes(`${stem}(`.toLowerCase()))) return null;
    return { stem, unknown: exact.length ? "" : stem + (session && `(${session})`), resolutions: exact.length ? exact : same };
  };

  search.cited = { readCitation, meant, steps, readSymbol };
})();
