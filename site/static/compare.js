// A redline between any two dates, worked out in the browser from a chapter's versions.
"use strict";
(async () => {
  const site = window.inforce;
  const { make, say } = site;
  const form = document.querySelector("form.compare");
  const [from, to] = ["from", "to"].map((name) => site.asked(name) || form.elements[name].value).sort();
  [form.elements.from.value, form.elements.to.value] = [from, to];

  const TOKEN = /(?:⟦[\w:.]+⟧|\$(?<![A-Z]\$(?=\d))(?![\s$]|\d[^$\\^_={]*(?:[ (]\p{Ll}{2}|\p{Script=Han}|\$\d))[^$\n]+(?<!\s)\$|\d+(?:[.,-]\d+)*|\p{Script=Han}|(?:(?!\p{Script=Han})[\p{L}\p{N}])+|\S)\s*/gu;
  const keyOf = (token) => token.replace(/[“”«»]/g, '"').replace(/[‘’]/g, "'").replace(/[–—]/g, "-").replace(/\s/g, "");

  // The longest common run of tokens, after setting aside what the two texts share at their ends.
  const diffWords = (before, after) => {
    const [a, b] = [before.match(TOKEN) || [], after.match(TOKEN) || []];
    const [x, y] = [a.map(keyOf), b.map(keyOf)];
    let [start, n, m] = [0, a.length, b.length];
    while (start < n && start < m && x[start] === y[start]) start++;
    while (n > start && m > start && x[n - 1] === y[m - 1]) [n, m] = [n - 1, m - 1];
    const width = m - start + 1;
    const common = new Uint16Array((n - start + 1) * width);
    const at = (i, j) => (i - start) * width + j - start;
    for (let i = n - 1; i >= start; i--) {
      for (let j = m - 1; j >= start; j--) {
        common[at(i, j)] = x[i] === y[j] ? common[at(i + 1, j + 1)] + 1 : Math.max(common[at(i + 1, j)], common[at(i, j + 1)]);
      }
    }
    const runs = [["=", b.slice(0, start).join("")]];
    const add = (sign, words) => (runs.at(-1)[0] === sign ? (runs.at(-1)[1] += words) : runs.push([sign, words]));
    for (let [i, j] = [start, start]; i < n || j < m; ) {
      if (i < n && j < m && x[i] === y[j]) add("=", b[(i++, j++)]);
      else if (j === m || (i < n && common[at(i + 1, j)] >= common[at(i, j + 1)])) add("-", a[i++]);
      else add("+", b[j++]);
    }
    add("=", b.slice(m).join(""));
    return runs.filter(([, words]) => words);
  };

  const rows = await site.load(site.chapter);
  const stateOn = (day) => {
    const live = new Map(rows.filter((row) => site.holds(row.since, row.until, day)).map((row) => [row.id, row]));
    const seats = new Map();
    const visit = (row, parent, unit) => {
      const own = "rf".includes(row.kind) ? row : unit;
      seats.set(row.id, { row, parent, unit: own || row });
      for (const child of row.children) visit(live.get(child), row.id, own);
    };
    for (const row of live.values()) if (row.kind === "c") visit(row, "", null);
    return seats;
  };
  const [old, now] = [stateOn(from), stateOn(to)];
  const lastStep = (ref) => ref.split(/[./(]/).at(-1);
  const marked = (runs, lang) =>
    make("p", { className: "runs", lang }, ...runs.flatMap(([sign, words]) =>
      (sign === "=" ? site.pictured(words) : make(sign === "+" ? "ins" : "del", {}, ...site.pictured(words)))));
  const link = (row, day) => make("a", { href: site.link(site.chapter, row.ref, day) }, row.ref);

  const resolutionsOf = (id, after) => {
    const own = rows.filter((row) => row.id === id);
    if (!after) return own.at(-1).endedBy;
    const changed = (row, at) => row.since > from && row.since <= to && row.change !== "re-enacted" && (row.worded === row.since || row.ref !== own[at - 1]?.ref || row.change === "flagged");
    return [...new Set(own.filter(changed).flatMap((row) => row.by))];
  };

  const entry = (before, after) => {
    const langs = [before, after].map((seat) => seat?.row.shown(site.lang));
    const texts = [before, after].map((seat, at) => seat?.row.words(langs[at]) || "");
    const displaced = before && after && before.row.ref !== after.row.ref &&
      (before.parent !== after.parent || lastStep(before.row.ref) !== lastStep(after.row.ref));
    const known = before?.row.warnings(langs[0]).map(({ message }) => message) || [];
    const warnings = after?.row.warnings(langs[1]).filter(({ message }) => !known.includes(message)) || [];
    const twoLanguages = texts.every(Boolean) && langs[0] !== langs[1];
    const runs = twoLanguages ? [] : diffWords(...texts);
    const reworded = twoLanguages || runs.some(([sign]) => sign !== "=");
    if (!reworded && !displaced && !warnings.length) return null;
    const moved = displaced && before.unit.id !== after.unit.id;
    const change = !before ? "added" : !after ? "deleted" : moved ? "moved" : displaced ? "renumbered" : reworded ? "modified" : "flagged";
    const lang = langs[1] || langs[0];
    const side = (at) => make("div", {}, make("p", { className: "alt" }, say(langs[at])), marked([[at ? "+" : "-", texts[at]]], langs[at]));
    return make("div", { className: "change" },
      make("p", { className: "what" }, (displaced || !after) && link(before.row, from), displaced && " → ", after && link(after.row, to), " ",
        make("span", { className: change }, say(change)), ` ${resolutionsOf((after || before).row.id, after).map(site.source).join(", ")}`),
      twoLanguages ? make("div", { className: "pair" }, side(0), side(1)) : marked(runs, lang || site.lang),
      lang && lang !== site.lang && !twoLanguages && site.foreign(lang), ...warnings.map(site.warning));
  };

  const groups = new Map();
  for (const id of new Set([...now.keys(), ...old.keys()])) {
    const shown = entry(old.get(id), now.get(id));
    const unit = (now.get(id) || old.get(id)).unit;
    if (shown && !groups.has(unit.id)) {
      const lang = unit.shown(site.lang) || site.lang;
      groups.set(unit.id, make("section", {}, make("h3", {}, `${unit.ref} `, make("span", { className: "title", lang }, unit.fields(lang)[0].text))));
    }
    if (shown) groups.get(unit.id).append(shown);
  }
  const unheld = [from, to].filter((day) => !site.address(site.chapter, day)).map((day) => say("not_on_day", { date: site.spell(day) }));
  document.getElementById("missing").append(site.completeness(site.chapter.instrument, site.missing(site.chapter, from, to), to));
  document.getElementById("results").append(...groups.values());
  document.getElementById("status").textContent =
    [`${site.spell(from)} → ${site.spell(to)}.`, ...unheld, groups.size ? "" : say("no_changes")].join(" ").trim();
})();
