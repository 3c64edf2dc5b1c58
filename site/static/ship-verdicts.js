// The rows of `applies` for a chapter, as corpus/ships/verdicts.py gives them.
// A row, reason or warning also has `shown`, for the page: a day of its wording, its language, and the unit that holds it.
"use strict";
(() => {
  const site = window.inforce;
  const { ships } = site;
  const { least, unique } = ships.rulings;
  const verdictOf = ({ holds }) => (holds === null ? "depends" : holds ? "applies" : "does-not-apply");
  const nearest = (day, { since, until }) => (day < since ? since : until && day > until ? until : day);

  const because = (reasons, day) =>
    reasons
      .filter((one, at) => at === reasons.findIndex((other) => other.row.ref === one.row.ref && other.quote.text === one.quote.text))
      .map(({ row, quote }) => ({ ref: row.ref, quote: quote.text, shown: { day: nearest(day, row), lang: quote.lang, division: row.division } }));

  const rowOf = ({ node, node: { row }, day, ruling, since }, asked) => ({
    ref: row.ref, since, until: row.until, heading: row.heading?.text ?? null,
    verdict: verdictOf(ruling.outcome), because: because(ruling.reasons, asked), needs: ruling.outcome.needs, from: ruling.due || null,
    warnings: [...row.warnings, ...node.inherited, ...ruling.reasons.flatMap((each) => each.row.asReason)],
    shown: { day, lang: row.heading?.lang, unit: node.path.find((each) => each.row.unit).row },
  });

  const unheldRow = ({ node: { row }, eve, why }, [template, lang], ship, asked) => ({
    ref: row.ref, since: least([ship.keel, eve]), until: eve, heading: row.name || null,
    verdict: "depends", because: because(why, asked), needs: [], from: null,
    warnings: [{ kind: "gap", resolution: null, message: template.replace("{ref}", () => row.ref).replace("{date}", site.spell(eve)), shown: { lang } }],
    shown: { day: eve, lang: row.heading?.lang },
  });

  const chapterRows = (text, ship, day) => {
    const wordings = new ships.Wordings(text, ship, day);
    const entries = [...wordings.entries.values()].filter((each) => each.node.row.unit);
    const live = entries.filter((each) => !each.repeated && each.ruling.outcome.holds !== false);
    const binding = new Set(live.filter(({ node }) => node.row.hasText || !node.children.length).flatMap(({ node }) => node.path));
    entries.sort((one, other) => one.node.row.unit - other.node.row.unit || ships.latestFirst(one, other) || one.node.order - other.node.order);
    const speaking = new Map(); // the row that speaks for each provision
    const rows = wordings.unheld.slice(0, 1).map((each) => unheldRow(each, text.unheld, ship, day));
    for (const entry of entries) {
      const { node, ruling } = entry;
      const above = speaking.get(node.parent);
      if (entry.repeated || (entry.day !== day && !above && (!binding.has(node) || ruling.outcome.holds === false))) continue;
      const own = { verdict: verdictOf(ruling.outcome), since: entry.since, until: node.row.until, from: ruling.due || null };
      if (above && Object.entries(own).every(([key, value]) => above[key] === value)) {
        speaking.set(node, above);
        above.warnings.push(...node.row.warnings);
      } else {
        speaking.set(node, rowOf(entry, day));
        rows.push(speaking.get(node));
      }
    }
    return rows.map((row) => ({ ...row, warnings: unique(row.warnings) }));
  };

  ships.within = (ref, outer, chapter) => ref === outer || outer === chapter.number || (ref.startsWith(outer) && "./(".includes(ref[outer.length]));

  // A verdict quotes the real words, and names each of the editor's rewordings on which it rests.
  const marked = (row, corrections, chapter) => {
    let { because } = row;
    for (const { ref, since, until, note, quotes, elsewhere } of corrections) {
      const real = new Map(quotes);
      because = because.map((each) => (each.ref === ref && !("corrected" in each) && real.has(each.quote) ? { ...each, ...note, quote: real.get(each.quote) } : each));
      const meets = since <= (row.until || since) && row.since <= (until || row.since);
      const inside = ships.within(ref, row.ref, chapter) || ships.within(row.ref, ref, chapter);
      if (meets && inside && !elsewhere && !because.some((each) => each.old === note.old)) {
        because = [...because, { ref, quote: note.old, ...note, shown: { day: nearest(row.shown.day, { since, until }) } }];
      }
    }
    return { ...row, because };
  };

  ships.survey = async (chapter, ship, day, lang = site.lang) => {
    const text = await ships.text(chapter, lang);
    const completeness = text.completeness(day);
    const common = { exceptions_held: text.exceptions(day).held, ...completeness };
    const rows = chapterRows(text, ship, day).map((row) => ({ instrument: chapter.instrument, ...marked(row, text.corrections, chapter), ...common }));
    return { chapter, day, rows, ...completeness };
  };
})();
