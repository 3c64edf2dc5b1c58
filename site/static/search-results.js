// The answer to a query on a day, as `Search.report` gives it in corpus/index/search.py.
"use strict";
(() => {
  const site = window.inforce;
  const { search } = site;
  const { words, cited } = search;
  const MATCHES = ["definition", "heading", "text"];
  const languages = Object.keys(search.paradigms);
  const [rows, places] = [[], []];
  const holds = (row, day) => site.holds(row.since, row.until, day);
  const inOrder = (ref) => ref.replace(/\d+/g, (number) => number.padStart(4, "0"));
  const byKey = (a, b) => {
    const at = a.key.findIndex((each, index) => each !== b.key[index]);
    return at < 0 ? 0 : a.key[at] < b.key[at] ? -1 : 1;
  };
  const standIns = (row, lang) => languages.filter((other) => row.fields.some((held) => !held.includes(lang) && held.includes(other)));

  const unpack = (chapter) => {
    const data = search.chapters[chapter.folder];
    const wordings = data.wordings.map(([lang, heading, text, terms]) => ({ lang, heading, text, terms }));
    const own = data.rows.map(([ref, id, since, until, worded, shown, fields, presence]) =>
      ({ chapter, ref, id: id || ref, since, until, wordings: worded.map((at) => wordings[at]), shown, fields, ...presence }));
    own.forEach((row) => rows.push(row));
    places.push(...data.places.map((place) => ({ ...place, chapter, rows: own })));
  };
  const fetchChapter = (chapter) => new Promise((onload, onerror) =>
    document.head.append(site.make("script", { src: `${site.root}data/search/${chapter.folder}.js`, onload, onerror })));
  search.load = () => Promise.all(site.chapters.map(fetchChapter)).then(() => site.chapters.forEach(unpack));

  // The heading of the regulation in which a paragraph stands.
  search.unitHeading = ({ row, lang }, day) => {
    const ref = row.ref.replace(/[.(][^/]*$/, "");
    const unit = ref !== row.ref && rows.find((each) => each.ref === ref && each.chapter === row.chapter && holds(each, day));
    const headed = unit ? unit.wordings.filter((each) => each.heading) : [];
    return headed.find((each) => each.lang === lang) || headed[0];
  };

  const bearersOf = ({ place, path }) =>
    place.rows.filter(({ ref }) => {
      const tail = ref.slice(place.ref.length);
      return ref.startsWith(place.ref) && /^$|^[.(]/.test(tail) && cited.steps(tail).join() === cited.steps(path).join();
    }).sort((a, b) => a.since.localeCompare(b.since));

  // A provision is known not to be in force if the nearest above it is held whole, or if it is inserted later.
  const statusOf = (place, ref, day) => {
    const path = ref.slice(place.ref.length).match(/\.[^.(]+|\([^)]+\)/g) || [];
    const line = [...new Set([place.division, place.ref]), ...path.map((_, at) => place.ref + path.slice(0, at + 1).join(""))];
    const standing = line.map((each) => place.rows.find((row) => row.ref === each && holds(row, day)));
    const at = standing.findLastIndex(Boolean);
    const [holder, below] = [standing[at], line[at + 1]];
    const first = place.rows.find((row) => row.ref === below);
    const step = below.length > place.ref.length ? below.slice(line[at].length).replace(/^\./, "") : place.unit;
    const later = below.length <= place.ref.length && first?.inserted && day < first.since;
    const known = later || (holder && (!holder.partial || holder.gone?.includes(step)));
    return known && !holder?.skipped?.includes(step) ? "not-in-force" : "not-held";
  };

  const absence = ({ place, path, bearers }, day) => {
    const ref = bearers[0]?.ref ?? place.ref + path;
    const held = bearers.filter((row) => !row.partial);
    return {
      instrument: place.instrument, chapter: place.chapter, ref, status: statusOf(place, ref, day),
      stood_until: held.map((row) => row.until).filter((until) => until && until < day).sort().at(-1),
      held_from: held.find((row) => row.since > day)?.since,
    };
  };

  const byCitation = (typed, day, lang) => {
    const citation = cited.readCitation(typed);
    if (!citation) return { hits: [], absent: [], mentions: [] };
    let options = cited.meant(citation, places)
      .map((each) => ({ ...each, bearers: bearersOf(each), key: [search.held.indexOf(each.place.instrument), inOrder(each.place.ref)] }))
      .sort(byKey);
    const hits = options.flatMap(({ bearers }) => bearers.filter((row) => holds(row, day))).map((row) => {
      const shown = row.shown.includes(lang) ? lang : row.shown[0] || lang;
      return { row, lang: shown, wording: row.wordings.find((each) => each.lang === shown), match: "citation", marked: [] };
    });
    if (!citation.sure) return { hits, absent: [], mentions: [] };
    if (options.some(({ bearers }) => bearers.length)) options = options.filter(({ bearers }) => bearers.length);
    const absent = hits.length ? [] : options.length ? options.map((each) => absence(each, day)) : [{ ref: typed.trim().replace(/\s+/g, " ") }];
    const mentions = options.flatMap(({ place, path, bearers }) => {
      const tail = bearers[0]?.ref.slice(place.ref.length) ?? path;
      const spelled = (division) => (each) => ({ source: words.literal(each.replace("{}", tail)), instrument: place.instrument, division });
      return [...place.anywhere.map(spelled("")), ...place.nearby.map(spelled(place.division))];
    });
    return { hits, absent, mentions, sure: true };
  };

  // A function from a provision and a language to the patterns that count there.
  const patternsFor = (typed, typing, mentions, stem) => {
    const [terms, either] = words.readTerms(typed, typing);
    const made = new Map();
    const make = ({ instrument, number }, lang) => {
      if (stem) return words.anyOf([words.symbolPattern(stem)]);
      if (!mentions.length) return terms.length ? words.patterns(words.besides(instrument, terms), either, lang) : words.anyOf([]);
      return words.anyOf(mentions.filter((each) => each.instrument === instrument && ["", number].includes(each.division)).map((each) => each.source));
    };
    return ({ chapter }, lang) => {
      const key = mentions.length ? chapter : `${chapter.instrument} ${lang}`;
      if (!made.has(key)) made.set(key, make(chapter, lang));
      return made.get(key);
    };
  };

  const unreadOf = (standing, matches, lacking) => {
    const others = standing.flatMap((row) => standIns(row, lacking));
    return languages.map((lang) => ({
      lacking, lang,
      provisions: others.filter((each) => each === lang).length,
      matches: matches.filter((hit) => hit.lang === lang && standIns(hit.row, lacking).includes(lang)).length,
    })).filter((each) => each.provisions);
  };

  // With no `lang`, every language is searched.
  search.report = (typed, day, lang, typing) => {
    const { hits, absent, mentions, sure } = byCitation(typed, day, lang || site.lang);
    const symbol = (!hits.length && !absent.length && cited.readSymbol(typed)) || { resolutions: [] };
    if (symbol.unknown) absent.push({ ref: symbol.unknown });
    const queryOf = patternsFor(typed, typing, mentions, symbol.stem);
    const standing = rows.filter((row) => holds(row, day));
    const matches = [];
    for (const row of standing.filter((each) => !hits.some((hit) => hit.row === each))) {
      for (const wording of row.wordings) {
        const query = queryOf(row, wording.lang);
        const worth = words.merit(query, wording);
        if (!worth) continue;
        const key = [...worth, row.chapter.instrument, (row.order ??= inOrder(row.ref)), wording.lang, row.id];
        matches.push({ row, lang: wording.lang, wording, match: MATCHES[worth[0]], marked: query.each, key });
      }
    }
    matches.sort(byKey);
    return {
      hits: [...hits, ...matches.filter((hit) => !lang || hit.lang === lang)],
      resolutions: symbol.resolutions, absent, sure,
      // A citation is found in any language, so only a match that is left out needs to be told.
      unread: unreadOf(standing, matches, lang || matches[0]?.lang || site.lang).filter((each) => !(sure || symbol.stem) || (lang && each.matches)),
    };
  };
})();
