// A chapter as it stood on any day, from the tables that site/pages/ship_data.py writes.
"use strict";
(() => {
  const site = window.inforce;

  const unpack = (data) => {
    const texts = data.texts.map(([text, lang]) => ({ text, lang }));
    const warnings = data.warnings.map(([kind, resolution, message, lang]) => ({ kind, resolution, message, shown: { lang } }));
    const warned = (places) => places.map((at) => warnings[at]);
    const rows = data.rows.map(([id, ref, marks, since, until, unit, words, own = [], children = [], settings = [], asReason = [], heading = [], title = [], name = []]) => {
      const [kind, flags] = marks.split("-");
      return {
        id, ref, kind, unit, words, children, settings,
        since: data.days[since], until: data.days[until], heading: texts[heading[0]], title: title[0], name: name[0],
        hasText: flags.includes("t"), inserted: flags.includes("i"), partial: flags.includes("p"),
        warnings: warned(own), asReason: warned(asReason),
      };
    });
    const conditions = [];
    for (const [kind, ...terms] of data.conditions) {
      conditions.push({ kind, terms: ["all", "any", "not"].includes(kind) ? terms.map((at) => conditions[at]) : terms });
    }
    const reason = ([row, quote]) => ({ row: rows[row], quote: texts[quote] });
    const reading = ([ships, ageless]) => ({ ships: conditions[ships], ageless: conditions[ageless] });
    const limbs = data.limbs.map(([plain, tanker, due, said]) => ({ plain: reading(plain), tanker: reading(tanker), due, reason: reason(said) }));
    const voice = ([level, own, lead, among]) => ({ level, limbs: own.map((at) => limbs[at]), lead: lead.map(reason), among: conditions[among] });
    const layers = data.layers.map(([does, voices, excepted, also]) => ({ does, voices: voices.map(voice), excepted, also }));
    const sending = ([said, ships, placed, outside, named]) => ({ reason: reason(said), ships: conditions[ships], placed, outside, named });

    const treeOn = (day) => {
      const turn = data.turns.findLastIndex(([first]) => first <= day);
      const standing = new Map(rows.filter((row) => site.holds(row.since, row.until, day)).map((row) => [row.id, row]));
      const nodes = [];
      const grow = (row, parent) => {
        const [, own = [], inherited = []] = row.settings.findLast(([from]) => from <= turn) || [];
        const node = { row, parent, order: nodes.length, layers: own.map((at) => layers[at]), inherited: warned(inherited) };
        node.path = [...(parent?.path || []), node];
        nodes.push(node);
        node.children = row.children.map((id) => standing.get(id)).filter((each) => each && each.kind !== "f").map((each) => grow(each, node));
        return node;
      };
      for (const row of standing.values()) if (row.kind === "c") grow(row, null);
      const byRef = new Map([...nodes].reverse().map((node) => [node.row.ref, node]));
      const byId = new Map(nodes.map((node) => [node.row.id, node]));
      // What stood in the place of a provision of another day.
      const counterpart = (node) => {
        if (byId.has(node.row.id)) return byId.get(node.row.id);
        const found = byRef.get(node.row.ref);
        if (!found || node.row.inserted) return undefined;
        const [one, other] = [found, node].map((each) => each.path.findLast((up) => up.row.kind === "r")?.row);
        return !one || !other || one.title === other.title || one.id === other.id ? found : undefined;
      };
      const [sendings, asTankers] = turn < 0 ? [[], []] : data.chapterwide[data.turns[turn][1]];
      return { day, nodes, byRef, byId, counterpart, sendings: sendings.map(sending), asTankers: asTankers.map((at) => limbs[at]) };
    };

    const completeness = (day) => ({
      missing: data.missing.findLast(([first]) => first <= day)[1],
      register: data.register ? { dated: data.register, past: day > data.register } : null,
    });
    // The general exceptions, whose clauses may stand in another division.
    const cited = ([division, ref, since, until, quote, asReason]) => ({ row: { division, ref, since, until, asReason: warned(asReason) }, quote: texts[quote] });
    const exceptions = (day) => {
      const [, held = false, found = []] = data.general.findLast(([first]) => first <= day) || [];
      return { held, found: found.map(([ships, reasons]) => ({ ships: conditions[ships], reasons: reasons.map(cited) })) };
    };
    return { rows, treeOn, exceptions, completeness, corrections: data.corrections, unheld: data.unheld };
  };

  const loaded = new Map();
  site.ships.text = (chapter, lang) => {
    const name = `ships/${lang}/${chapter.folder}`;
    if (!loaded.has(name)) loaded.set(name, site.ships.script(`data/${name}.js`).then(() => unpack(site.data[name])));
    return loaded.get(name);
  };
})();
