// What every page shares: the day being read, the catalogue of chapters, and their data.
"use strict";
(() => {
  const site = window.inforce;
  const page = document.documentElement;
  const query = new URLSearchParams(location.search);
  const LANGUAGES = [/* languages */];
  page.classList.add("js");

  for (const { versions, missing } of site.chapters) for (const each of versions) each[3] = each[3].map((at) => missing[at]);
  site.lang = page.lang;
  site.root = page.dataset.root;
  site.chapter = site.chapters.find((each) => each.folder === page.dataset.chapter);
  site.say = (key, values = {}) => site.phrases[site.lang][key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
  // `Date` rolls 31 February over into March, so a day is real only if it comes back as it went in.
  const isDay = (text) => /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);
  site.asked = (name) => (isDay(query.get(name)) ? query.get(name) : null);
  site.spell = (day) =>
    new Date(day).toLocaleDateString(site.lang === "en" ? "en-GB" : site.lang, { dateStyle: "long", timeZone: "UTC" });
  site.holds = (since, until, day) => since <= day && (!until || day <= until);
  site.anchor = (ref, { number } = site.chapter) => {
    const led = ref.startsWith(`${number}/`) || ref.startsWith(`${number} Article `);
    return ref === number ? "text" : ref.slice(led ? number.length + 1 : 0).replace(/[^\w.()-]/g, "-");
  };
  site.source = (symbol) => (symbol.startsWith("BASE") ? site.say("base_text") : symbol);

  // The day being read: the one asked for if this version holds on it, else today, else the version's first.
  const now = new Date();
  site.today = new Date(now - now.getTimezoneOffset() * 60000).toISOString().slice(0, 10);
  const { since, until } = page.dataset;
  site.day = [site.asked("on"), site.today].find((day) => day && (!since || site.holds(since, until, day))) || since;

  // A chapter's contents on a day, if it is held then.
  site.address = (chapter, day, lang = site.lang) => {
    const version = chapter.versions.find(([first, last]) => site.holds(first, last, day));
    return version && `${site.root}${lang}/${chapter.folder}/${version[2]}?on=${day}`;
  };
  // The folder of the regulation, article, rule or appendix in which a reference lies.
  site.unitOf = (chapter, ref) => {
    if (Object.hasOwn(chapter.units, ref)) return chapter.units[ref];
    const above = ref.replace(/(?:\.[^./(]+|\([^(]+\))$/, "");
    return above === ref ? undefined : site.unitOf(chapter, above);
  };
  // The permanent address of a provision as it stood on a day.
  site.link = (chapter, ref, day, lang = site.lang) => {
    const unit = site.unitOf(chapter, ref);
    return `${site.root}${lang}/${chapter.folder}/${unit ? `${unit}/` : ""}index.html?on=${day}#${site.anchor(ref, chapter)}`;
  };

  // The resolutions that a chapter lacks on any day from one to another, and a sentence that names them.
  site.inForceBy = (missing, day) => missing.filter((each) => (each.in_force || "") <= day);
  site.missing = (chapter, from, to = from) =>
    site.inForceBy(chapter.versions.filter(([first, last]) => first <= to && (!last || from <= last)).flatMap((version) => version[3]), to);
  site.lacks = (missing) => {
    const names = new Set(missing.map((each) => (each.partly_held ? site.say("missing_partly", { resolution: each.symbol }) : each.symbol)));
    return names.size ? site.say("missing_some", { resolutions: [...names].join(site.say("missing_comma")) }) : "";
  };
  // The same, or that none is missing, with the register's date if the day is past it.
  site.completeness = (instrument, missing, day, lead = "") => {
    const { register } = site.instruments[instrument];
    const [past, date] = register ? [day > register.dated, site.spell(register.dated)] : [];
    const first = site.lacks(missing) || (register ? site.say(past ? "missing_none_known" : "missing_none", { date }) : "");
    const second = !register ? site.say("missing_unknown") : past ? site.say("missing_past", { date }) : "";
    return site.make("p", { className: `completeness ${missing.length ? "banner" : "quiet"}` }, lead + site.say("missing_join", { first, second }).trim());
  };

  // An element with text or other elements inside. Text is never read as markup.
  site.make = (tag, properties = {}, ...inside) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...inside.filter(Boolean));
    return element;
  };

  // A mark in the wording names a picture. Only a file that the site lists gets an address.
  site.MARK = /⟦(figure|formula|page)(?::([a-z0-9.]+))?⟧/g;
  const picture = (what, name) => {
    const label = `[${site.say(`a_${what}`)}]`;
    if (!name || !Object.hasOwn(site.pictures, name)) return site.make("span", { className: "picture" }, label);
    const { path, shown } = site.pictures[name];
    return shown
      ? site.make("img", { className: "picture", src: site.root + path, alt: label })
      : site.make("a", { className: "picture", href: site.root + path, download: name }, label);
  };
  site.pictured = (text) =>
    text.split(site.MARK).flatMap((piece, at, all) => (at % 3 === 0 ? [piece] : at % 3 === 1 ? [picture(piece, all[at + 1])] : []));
  site.fillSlots = (element) => {
    for (const slot of element.querySelectorAll("span[data-what]")) slot.replaceWith(picture(slot.dataset.what, slot.dataset.name));
  };

  const unpack = ({ rows, texts, html }) =>
    rows.map(([id, ref, kind, since, until, change, by, source, worded, children, words, caveats, endedBy]) => ({
      id, ref: ref || id, kind, since, until, change, by, source, worded, children, endedBy,
      held: LANGUAGES.filter((lang) => lang in words),
      // The language in which its words are given to a reader of `lang`.
      shown(lang) {
        const worded = this.held.filter((each) => words[each][1]);
        const among = worded.length ? worded : this.held;
        return among.includes(lang) ? lang : among[0];
      },
      fields: (lang) => (words[lang] || [0, 0, 0]).map((at) => ({ text: texts[at], html: html[at] })),
      words: (lang) => (words[lang] || []).map((at) => texts[at]).filter(Boolean).join("\n"),
      warnings: (lang) =>
        caveats.filter(([, , only]) => !only.length || only.includes(lang)).map(([kind, said]) => {
          const given = site.lang in said ? site.lang : Object.keys(said)[0];
          return { kind, message: texts[said[given]], lang: given };
        }),
    }));

  const loaded = new Map();
  site.load = (chapter) => {
    if (!loaded.has(chapter)) {
      loaded.set(chapter, new Promise((resolve, reject) => {
        const script = site.make("script", { src: `${site.root}data/${chapter.folder}.js`, onerror: reject });
        script.onload = () => resolve(unpack(site.data[chapter.folder]));
        document.head.append(script);
      }));
    }
    return loaded.get(chapter);
  };

  site.warning = ({ kind, message, lang = site.lang }) =>
    site.make("details", { className: `warn ${kind}`, lang: site.lang }, site.make("summary", {}, site.say(kind)), site.make("p", { lang }, message));
  site.foreign = (given, wanted = site.lang) =>
    site.make("p", { className: "alt", lang: site.lang }, site.say("shown_in", { wanted: site.say(wanted), given: site.say(given) }));

  // Where the reader is, as the end of an address. The reader's script knows better.
  site.place = () => location.hash;
  site.carried = () => "";

  site.forward = (address) => {
    site.leaving = true;
    location.replace(address);
  };
  site.refuse = (...inside) => {
    document.querySelector(".refusal")?.remove();
    const refusal = site.make("div", { className: "banner refusal", role: "alert" }, ...inside);
    const bar = document.querySelector(".bar");
    if (bar) bar.after(refusal);
    else document.querySelector("main").append(refusal);
    // An anchor would carry the reader past the refusal, into the text of another day.
    history.replaceState(null, "", location.pathname + location.search);
    const show = () => refusal.scrollIntoView({ block: "center" });
    show();
    addEventListener("load", () => requestAnimationFrame(show));
  };
  const refuseDay = (day) => site.refuse(site.say("not_on_day", { date: site.spell(day) }));
  // What the date picker does. The reader's script knows better.
  site.goToDay = (day) => {
    const address = site.address(site.chapter, day);
    if (address) location.assign(address + site.carried() + site.place());
    else refuseDay(day);
  };

  for (const field of document.querySelectorAll("input[name=on]")) field.value = site.day;
  document.querySelector(".picker")?.addEventListener("submit", (event) => {
    event.preventDefault();
    site.goToDay(event.target.elements.on.value);
  });
  // A unit's page has versions of its own, which `unit.js` knows.
  const asked = site.chapter && !document.querySelector("[data-unit]") && site.asked("on");
  if (asked && (since ? asked !== site.day : document.querySelector(".picker"))) {
    const address = site.address(site.chapter, asked);
    if (address) site.forward(address.split("?")[0] + location.search + location.hash);
    else refuseDay(asked);
  }
  for (const link of document.querySelectorAll(".languages a")) {
    const target = link.getAttribute("href");
    link.addEventListener("click", () => (link.href = target + location.search + site.place()));
  }
  site.SHIP_KEY = "inforce.ship";
  addEventListener("DOMContentLoaded", () => {
    let set = query.has("keel");
    try {
      set ||= localStorage.getItem(site.SHIP_KEY);
    } catch {} // storage is refused, so only the address can name a ship
    if (set && !site.ships && !site.leaving) document.head.append(site.make("script", { src: `${site.root}assets/ship.js` }));
  });
  const current = document.querySelector(".timeline [aria-current]");
  if (current) current.closest(".timeline").scrollLeft = current.offsetLeft - current.closest(".timeline").clientWidth / 2;
})();
