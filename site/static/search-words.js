// Words matched and ranked by the library's tables, as in corpus/text/search_terms.py and search_ranking.py.
"use strict";
(() => {
  const site = window.inforce;
  const { search } = site;
  const AROUND = 70;
  const LETTER = `(?:[^\\P{L}${search.han}]|\\p{N})`;
  const GAP = "[^\\p{L}\\p{N}]*";
  const HAN = new RegExp(`[${search.han}]`, "u");
  const WORD = `[${search.han}]|${LETTER}+`;
  const compile = (source) => new RegExp(source, "gu");
  const found = (pattern, text) => text.search(pattern) >= 0;
  const count = (pattern, text) => text.match(pattern)?.length ?? 0;

  // Through upper case, which unites what `toLowerCase` alone does not, such as the two forms of sigma.
  const foldCharacter = (char) => site.simplified[char] || char.toUpperCase().toLowerCase();
  const fold = (text) => text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").toLowerCase().replace(/[^\0-\x7f]/gu, foldCharacter);
  const wordsOf = (text) => fold(text).match(compile(WORD)) || [];

  // While someone is `typing`, the last word may go on.
  const readTerms = (typed, typing) => {
    const either = typed.includes(" OR ");
    const terms = [...(typing ? `${typed}*` : typed).matchAll(compile(search.piece))]
      .filter(([, , bare]) => !["AND", "NEAR"].includes(bare) && !(either && bare === "OR"))
      .map(([, quoted, bare]) => ({ words: wordsOf(quoted ?? bare).slice(0, search.mostTerms), exact: !bare, prefix: bare?.endsWith("*") }));
    return [terms.filter((term) => term.words.length).slice(0, search.mostTerms), either];
  };

  const forms = (word, lang) => {
    const all = new Set([word]);
    for (const [stem, endings] of (/^[a-z]+$/.test(word) && search.paradigms[lang]) || []) {
      const roots = endings.filter((ending) => word.endsWith(ending)).map((ending) => word.slice(0, word.length - ending.length));
      for (const root of roots.filter((each) => new RegExp(`^(?:${stem})$`).test(each))) endings.forEach((ending) => all.add(root + ending));
    }
    return [...all].sort();
  };

  const pattern = (terms, lang) =>
    terms.flatMap(({ words, exact, prefix }) => words.map((word, at) => {
      const options = exact ? [word] : forms(word, lang);
      if (prefix && at === words.length - 1) options.push(`${word}${LETTER}*`);
      return HAN.test(word) ? word : `(?<!${LETTER})(?:${options.join("|")})(?!${LETTER})`;
    })).join(GAP);

  const isHalf = (word) => new RegExp(`^[a-z]{${search.half},24}$`).test(word);
  const spellings = (terms, at) => {
    const term = terms[at];
    const all = [term];
    for (const run of [terms.slice(Math.max(at - 1, 0), at + 1), [term], terms.slice(at, at + 2)]) {
      const words = run.flatMap((each) => each.words);
      if (words.length === 2 && words.every(isHalf) && !run.some((each) => each.exact)) all.push({ words: [words.join("")], prefix: run.at(-1).prefix });
    }
    const [word] = term.words;
    if (term.words.length > 1 || term.exact || !isHalf(word)) return all;
    for (let cut = search.half; cut <= word.length - search.half; cut++) all.push({ words: [word.slice(0, cut), word.slice(cut)] });
    return all;
  };

  const patterns = (terms, either, lang) => {
    const spelled = terms.map((_, at) => spellings(terms, at).map((each) => pattern([each], lang)));
    const together = [pattern(terms, lang), ...spelled[0].filter((each) => spelled.every((others) => others.includes(each)))].join("|");
    return {
      each: spelled.map((each) => compile(each.join("|"))),
      asTyped: terms.map((term) => compile(pattern([term], ""))),
      together: compile(together),
      whole: compile(`^(?:${together})$`),
      either,
    };
  };

  // The terms that an instrument's own text must hold, which need not name it.
  const besides = (instrument, terms) => {
    const rest = terms.filter((term) => term.exact || term.words.join() !== wordsOf(instrument).join());
    return rest.length ? rest : terms;
  };

  const literal = (cited) => {
    const pieces = fold(cited).match(compile(`${WORD}|[-/().]`));
    const signs = { "-": "[-‐-―−]", ".": "\\.", "(": "\\(", ")": "\\)" };
    const last = pieces.at(-1);
    return (HAN.test(pieces[0]) ? "" : `(?<!${LETTER})`) + pieces.map((piece) => (Object.hasOwn(signs, piece) ? signs[piece] : piece)).join("\\s*")
      + (HAN.test(last) || last === ")" ? "" : `(?!${LETTER}|[-‐-―−]\\d)`);
  };
  const symbolPattern = (stem) => `(?<!${LETTER})${wordsOf(stem).join(GAP)}(?!${LETTER})`;
  const anyOf = (sources) => ({ each: [...new Set(sources)].map(compile), asTyped: [], either: true });

  // Least for the best, and nothing if the wording does not match.
  const merit = (query, wording) => {
    const fields = (wording.folded ??= [fold(wording.heading), fold(wording.text)]);
    const enough = (test) => query.each[query.either ? "some" : "every"](test);
    const anywhere = (each) => fields.some((field) => found(each, field));
    if (!enough(anywhere)) return null;
    const together = Boolean(query.together) && anywhere(query.together);
    const defines = together && wording.terms.some((term) => found(query.whole, term));
    const damping = 0.5 + (wording.size ??= [...fields.join("")].length) / 200;
    const counts = query.each.map((each) => count(each, fields[0]) + count(each, fields[1]));
    const density = counts.reduce((sum, each) => sum + each / (each + damping), 0);
    return [defines ? 0 : enough((each) => found(each, fields[0])) ? 1 : 2, !together, !query.asTyped.every(anywhere), -density];
  };

  const spansOf = (text, marked) => {
    const origin = [];
    let at = 0;
    for (const char of text) {
      for (let size = char < "\x80" ? 1 : fold(char).length; size; size--) origin.push(at);
      at += char.length;
    }
    origin.push(at);
    const folded = fold(text);
    const merged = [];
    for (const match of marked.flatMap((each) => [...folded.matchAll(each)]).sort((a, b) => a.index - b.index)) {
      const right = match.index + match[0].length;
      const [start, end] = [origin[match.index], Math.max(origin[right], origin[right - 1] + 1)];
      const last = merged.at(-1);
      if (last && !text.slice(last[1], start).trim()) last[1] = Math.max(end, last[1]);
      else merged.push([start, end]);
    }
    return merged;
  };

  // The words around the longest match, as text and `mark` elements.
  const snippet = (text, marked) => {
    const spans = spansOf(text, marked);
    let [start, end] = spans.length ? spans.reduce((best, each) => (each[1] - each[0] > best[1] - best[0] ? each : best)) : [0, AROUND];
    [start, end] = [Math.max(0, start - AROUND), Math.min(text.length, end + AROUND)];
    if (start) start += text.slice(start, start + 15).indexOf(" ") + 1;
    end += Math.max(0, text.slice(end, end + 15).indexOf(" "));
    const pieces = [start ? "… " : ""];
    let done = start;
    for (const [left, right] of spans.filter((each) => start <= each[0] && each[1] <= end)) {
      pieces.push(text.slice(done, left), site.make("mark", {}, text.slice(left, right)));
      done = right;
    }
    return [...pieces, text.slice(done, end), end < text.length && " …"];
  };

  search.words = { readTerms, besides, patterns, literal, symbolPattern, anyOf, merit, snippet };
})();
