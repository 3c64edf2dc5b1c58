// A verdict in words, with its reasons and warnings, as the form and the regulations' pages both show it.
"use strict";
(() => {
  const site = window.inforce;
  const { make, say, ships } = site;
  ships.GROUPS = ["applies", "depends", "later", "does-not-apply"];
  ships.groupOf = (row, day) => (row.verdict !== "depends" && row.from > day ? "later" : row.verdict);
  ships.badge = (group, more = "") => make("span", { className: `verdict ${group}` }, say(`ship_${group}`) + more);
  ships.named = (needs) => needs.map((field) => say(`ship_${field}`)).join(say("missing_comma"));
  ships.worded = (text, lang) => make("span", lang ? { lang } : {}, ...site.pictured(text));

  // A link to the wording that a row or reason is about; plain words where no text is held for that day.
  ships.linked = (own, { ref, shown: { day, division } }, ...inside) => {
    const chapter = site.chapters.find((each) => each.instrument === own.instrument && each.number === division) || own;
    return site.address(chapter, day) ? make("a", { href: site.link(chapter, ref, day) }, ...inside) : make("span", {}, ...inside);
  };

  // For each instrument whose general exceptions are not held, that there may be some.
  ships.unexcepted = (rows) =>
    ships.rulings.unique(rows.filter((row) => row.verdict !== "does-not-apply" && !row.exceptions_held).map((row) => row.instrument))
      .map((instrument) => say("ship_exceptions", { instrument }));

  // A paragraph with no heading goes by that of its regulation.
  ships.title = ({ ref, heading, shown }) => {
    const { text, lang } = heading ? { text: heading, lang: shown.lang } : shown.unit?.heading || {};
    return [make("b", {}, ref), " ", text && ships.worded(text, lang)];
  };

  ships.version = ({ since, until }, day) =>
    until && until < day ? say("ship_earlier", { since: site.spell(since), until: site.spell(until) }) : say("ship_wording", { since: site.spell(since) });

  // What is wanting, and the day from which it binds.
  ships.terms = (row, day) => [
    row.verdict === "depends" && (row.needs.length ? say("ship_needs", { needs: ships.named(row.needs) }) : row.because.length && say("ship_condition")),
    row.from && ships.groupOf(row, day) !== "does-not-apply" && say("ship_due", { date: site.spell(row.from) }),
  ].filter(Boolean);

  ships.reasons = (chapter, row) =>
    row.because.length
      ? make("ul", { className: "reasons" }, ...row.because.map((each) =>
        make("li", {}, ships.linked(chapter, each, each.ref), " ", make("q", {}, ships.worded(each.quote, each.shown.lang)),
          "corrected" in each && make("p", { className: "fix" }, say("ship_read_as", { old: each.old, new: each.new, reason: each.corrected })))))
      : make("p", {}, say("ship_no_reason"));

  ships.sentence = (message) => message.replace(/^./, (first) => first.toUpperCase());
  ships.isForeign = (warning) => warning.kind === "other-language";
  ships.warnings = (row) =>
    row.warnings.filter((each) => !ships.isForeign(each)).map(({ kind, message, shown }) =>
      make("details", { className: `warn ${kind}` }, make("summary", {}, say(kind)), make("p", { lang: shown.lang }, message)));
})();
