// Search of the text in force on one day. It ignores case, accents and the difference between the Chinese scripts.
"use strict";
(async () => {
  const site = window.inforce;
  const { make, say } = site;
  const MOST = 100;
  const AROUND = 90;
  const typed = new URLSearchParams(location.search).get("q") || "";
  document.querySelector("input[name=q]").value = typed;

  // Character for character, so that a match's place in the folded text is its place in the text.
  const fold = (text) =>
    text.replace(/[^\0-\x7f]/g, (char) => site.simplified[char] || char.normalize("NFKD")[0]).replace(/[A-Z\u0080-\u052f]/g, (char) => char.toLowerCase()[0]);
  const patterns = [...typed.matchAll(/["“«]([^"“”«»]*)["”»]|[^\s"“”«»]+/g)]
    .map(([all, quoted]) => fold(quoted ?? all).match(/\p{Script=Han}|(?:(?!\p{Script=Han})[\p{L}\p{N}])+/gu))
    .filter(Boolean)
    .map((words) => new RegExp((/^[a-z\d]/.test(words[0]) ? "(?<![a-z\\d])" : "") + words.join("[^\\p{L}\\p{N}]*"), "gu"));
  if (!patterns.length) return;

  const hits = [];
  for (const chapter of site.chapters.filter((each) => site.address(each, site.day))) {
    for (const row of (await site.load(chapter)).filter((each) => site.holds(each.since, each.until, site.day))) {
      // The reader's language first; a provision is listed once.
      for (const lang of new Set([site.lang, ...row.held])) {
        const text = row.words(lang).replace(site.MARK, "…");
        const folded = fold(text);
        const found = patterns.map((pattern) => [...folded.matchAll(pattern)]);
        if (!found.every((matches) => matches.length)) continue;
        const spans = found.flat().map((match) => [match.index, match.index + match[0].length]).sort((a, b) => a[0] - b[0]);
        const inTitle = spans[0][0] < row.fields(lang)[0].text.length;
        hits.push({ chapter, row, lang, text, spans, score: (spans.length / Math.sqrt(text.length + 60)) * (inTitle ? 3 : 1) * (lang === site.lang ? 2 : 1) });
        break;
      }
    }
  }

  const snippet = ({ text, spans, lang }) => {
    let done = Math.max(0, spans[0][0] - AROUND);
    const end = spans[0][1] + 2 * AROUND;
    const pieces = [done ? "… " : ""];
    for (const [start, stop] of spans) {
      if (start < done || stop > end) continue;
      pieces.push(text.slice(done, start), make("mark", {}, text.slice(start, stop)));
      done = stop;
    }
    return make("p", { lang }, ...pieces, text.slice(done, end), end < text.length && " …");
  };

  hits.sort((a, b) => b.score - a.score);
  document.getElementById("results").append(...hits.slice(0, MOST).map((hit) => {
    const href = `${site.address(hit.chapter, site.day, hit.lang)}#${site.anchor(hit.row.ref, hit.chapter)}`;
    return make("li", {}, make("a", { href }, `${hit.chapter.instrument} ${hit.row.ref}`), snippet(hit));
  }));
  const lacking = Object.entries(site.instruments).map(([name, { missing }]) => {
    const own = site.chapters.filter((each) => each.instrument === name).flatMap((each) => site.missing(each, site.day));
    return [name, site.inForceBy([...own, ...missing], site.day).sort((a, b) => (a.in_force || "").localeCompare(b.in_force || ""))];
  });
  document.getElementById("missing").append(...lacking.map(([name, missing]) => site.completeness(name, missing, site.day, `${name}: `)));
  document.getElementById("status").textContent =
    say(lacking.some(([, missing]) => missing.length) ? "results_held" : "results", { count: hits.length, date: site.spell(site.day) }) + (hits.length > MOST ? ` · ${say("first_shown", { count: MOST })}` : "");
})();
