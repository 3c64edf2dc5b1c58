// A defined term opens its definition in place, as that stood on the day being read.
"use strict";
(() => {
  const site = window.inforce;
  if (site.leaving) return;
  const { make, say } = site;
  site.terms = {};

  // `data-days` lists each day from which a use means another provision, or none.
  for (const link of document.querySelectorAll("a.d[data-days]")) {
    const steps = link.dataset.days.split(";").map((step) => step.split("|"));
    const [, folder, ref] = steps.findLast(([since]) => since <= site.day) || [];
    if (folder) link.href = site.link(site.chapters.find((each) => each.folder === folder), ref, site.day);
    else link.removeAttribute("href");
  }
  for (const link of document.querySelectorAll("a.d[href]")) link.ariaHasPopup = "dialog";

  const loaded = new Map();
  const load = ({ folder }) => {
    if (!loaded.has(folder)) {
      loaded.set(folder, new Promise((resolve) => {
        const onload = () => resolve(site.terms[folder]);
        const onerror = () => resolve(void loaded.delete(folder));
        document.head.append(make("script", { src: `${site.root}data/${folder}/terms-${site.lang}.js`, onload, onerror }));
      }));
    }
    return loaded.get(folder);
  };

  const chapterOf = (link) =>
    site.chapters.find(({ folder }) => link.href.startsWith(new URL(`${site.root}${site.lang}/${folder}/`, location.href).href));

  const contents = (chapter, [, ref, , , name, lang, source, worded, reach, unit, at], { texts, missing }) => {
    const text = make("div", { className: "defined", innerHTML: texts[at] }); // escaped when the site was built
    site.fillSlots(text);
    const version = missing[unit]?.find(([since, until]) => site.holds(since, until, site.day));
    const lacks = site.lacks(version ? site.inForceBy(version[2], site.day) : site.missing(chapter, site.day));
    const facts = [say("term_on", { date: site.spell(site.day) }), source && `${site.source(source)}, ${site.spell(worded)}`, reach && say("term_reach", { places: reach })];
    return [
      make("form", { method: "dialog" }, make("h2", { lang, id: "defined-term" }, name), make("button", {}, say("close"))),
      make("p", { className: "quiet" }, make("a", { href: site.link(chapter, ref, site.day) }, `${chapter.instrument} ${ref}`), ` · ${facts.filter(Boolean).join(" · ")}`),
      text,
      lacks && make("details", { className: "warn unapplied" }, make("summary", {}, say("missing")), make("p", {}, lacks)),
      make("p", { className: "quiet" }, make("a", { href: `${site.root}${site.lang}/${chapter.folder}/glossary.html` }, say("glossary"))),
    ];
  };

  // Under the term, or over it where there is more room and the definition needs that.
  const GAP = 8;
  const place = (panel, link) => {
    const { top, bottom, left } = link.getBoundingClientRect();
    const [over, under] = [top - 2 * GAP, innerHeight - bottom - 2 * GAP];
    const below = under >= Math.min(panel.scrollHeight, over);
    Object.assign(panel.style, {
      maxHeight: `${below ? under : over}px`,
      inset: below ? `${bottom + GAP}px auto auto` : `auto auto ${innerHeight - top + GAP}px`,
      left: `${Math.max(GAP, Math.min(left, document.documentElement.clientWidth - panel.offsetWidth - GAP))}px`,
    });
  };

  const open = async (link) => {
    const chapter = chapterOf(link);
    const data = await load(chapter);
    const record = data?.records.find(([anchor, , since, until]) => `#${anchor}` === decodeURIComponent(link.hash) && site.holds(since, until, site.day));
    if (!record) return location.assign(link.href);
    if (document.querySelector("dialog.definition")) return;
    const panel = make("dialog", { className: "definition" }, ...contents(chapter, record, data));
    panel.setAttribute("aria-labelledby", "defined-term");
    const follow = () => place(panel, link);
    panel.onclose = () => {
      panel.remove();
      for (const name of ["resize", "scroll"]) removeEventListener(name, follow);
      link.ariaExpanded = null;
      link.focus({ preventScroll: true });
    };
    panel.onclick = ({ target, clientX: x, clientY: y }) => {
      const { left, right, top, bottom } = panel.getBoundingClientRect();
      if (target === panel && (x < left || x > right || y < top || y > bottom)) panel.close();
    };
    document.body.append(panel);
    panel.showModal();
    link.ariaExpanded = "true";
    follow();
    for (const name of ["resize", "scroll"]) addEventListener(name, follow);
  };

  document.getElementById("text").addEventListener("click", (event) => {
    const link = event.target.closest("a.d[href]");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    open(link);
  });
})();
