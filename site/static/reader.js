// The text of a unit or of a chapter's contents: keeping the reader's place, the panel of one provision, and the second language.
"use strict";
(() => {
  const site = window.inforce;
  if (site.leaving) return;
  const { make, say } = site;
  const law = document.getElementById("text");
  const provisions = [...law.querySelectorAll("[id]:not(.entry > i)")];
  const identity = (element) => element.dataset.id || `${site.chapter.number}/${element.id}`;
  const beside = document.querySelector("select[name=with]");
  const standing = async (day = site.day) => {
    const rows = await site.load(site.chapter);
    return new Map(rows.filter((row) => site.holds(row.since, row.until, day)).map((row) => [row.id, row]));
  };

  const fragment = () => {
    try {
      return decodeURIComponent(location.hash.slice(1));
    } catch {
      return "";
    }
  };
  const linked = () => provisions.find((each) => each.id === fragment());

  // What an anchor names, or else the nearest provision above it that is on this page.
  const nearest = (name) => {
    const above = name.replace(/(?:\.[^.(]+|\([^(]+\))$/, "");
    return document.getElementById(name) || (above === name ? null : nearest(above));
  };

  // A link to the contents that names a unit, or a paragraph of one, leads on to that unit's page.
  const leadOn = () => {
    const named = fragment().startsWith("@") ? null : nearest(fragment());
    const link = named?.closest(".entry")?.querySelector("a");
    const query = new URLSearchParams(location.search);
    query.set("on", site.day);
    if (link) site.forward(`${link.href.split("?")[0]}?${query}${location.hash}`);
  };
  if (!document.querySelector(".refusal")) leadOn();
  if (site.leaving) return;

  // What stays in view depends on the language and the window; a provision scrolled to must not end up under it.
  const [bar, status] = [".bar", ".status"].map((name) => document.querySelector(name));
  const covered = () => bar.offsetHeight || status.offsetHeight;
  const clearBar = () => document.documentElement.style.setProperty("--covered", `${covered() + 12}px`);
  clearBar();
  for (const each of [bar, status]) new ResizeObserver(clearBar).observe(each);

  // A link can outlive its paragraph, whose number may have been corrected or whose text withdrawn.
  const tellIfAbsent = () => {
    status.querySelector(".absent")?.remove();
    const name = fragment();
    if (!/^[\w.()-]+$/.test(name) || document.getElementById(name)) return;
    status.append(make("span", { className: "was absent" }, say("moved_anchor", { number: name })));
    clearBar();
    nearest(name)?.scrollIntoView();
  };
  tellIfAbsent();
  addEventListener("hashchange", tellIfAbsent);

  // The provision being read: the linked one while it is in view, else the first in the window. None above the text.
  const inView = () => {
    const edge = covered();
    const atEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
    const top = linked()?.getBoundingClientRect().top;
    if (top >= 0 && top < innerHeight) return linked();
    if (law.getBoundingClientRect().top > edge + 16 && !atEnd) return undefined;
    return provisions.find((each) => each.getBoundingClientRect().top >= edge - 8);
  };

  // The languages and the timeline are above the text, so a reader who scrolls up to them keeps the last pause.
  const PAUSE = 1000;
  let paused, timer;
  addEventListener("scroll", () => {
    clearTimeout(timer);
    timer = setTimeout(() => (paused = inView() || paused), PAUSE);
  }, { passive: true });

  // The place names a provision by identity, so that it survives renumbering.
  // Its ancestors and its number follow, in case it does not exist on the other page.
  const trail = () => {
    const found = [];
    for (let at = inView() || paused || linked(); law.contains(at?.parentElement ?? null); at = at.parentElement.closest("[id]")) found.push(at);
    return found;
  };
  site.place = (elements = trail()) =>
    elements.length ? `#@${[...elements.map(identity), ...elements.map((each) => each.id)].map(encodeURIComponent).join("|")}` : "";
  site.carried = () => (beside.value ? `&with=${beside.value}` : "");

  const returnToPlace = () => {
    if (!fragment().startsWith("@")) return;
    const wanted = fragment().slice(1).split("|");
    const found = wanted.map((name) => provisions.find((each) => identity(each) === name || each.id === name)).find(Boolean);
    if (found?.matches(".entry")) {
      history.replaceState(null, "", location.pathname + location.search);
      found.scrollIntoView();
    } else location.replace(`#${found ? found.id : "main"}`);
  };
  addEventListener("hashchange", () => {
    paused = undefined;
    leadOn();
    returnToPlace();
  });

  // On a unit's page the date picker follows the provision being read, to another unit if it has gone there.
  if (site.unit) {
    site.goToDay = async (day) => {
      const elements = trail();
      const rows = elements.length ? await standing(day) : new Map();
      const row = elements.map((each) => rows.get(identity(each))).find(Boolean);
      const own = !row || site.unitOf(site.chapter, row.ref) === site.unitOf(site.chapter, site.unit.ref);
      const page = own ? site.unit.page(day) : site.link(site.chapter, row.ref, day).split("?")[0];
      location.assign(`${page}?on=${day}${site.carried()}${row ? `#${site.anchor(row.ref)}` : site.place(elements)}`);
    };
  }

  // Another text can have changed during this version: a link goes to that of the day being read.
  const aimLinks = () => {
    for (const link of document.querySelectorAll("#text a[href]:not([href^='#']), #warnings a:not([href^='#']), a.on-day")) {
      const [, folder, unit] = link.pathname.match(/([^/]+\/[^/]+)\/(?:([^/]+)\/(?:index|[\d-]{10})|from-[\d-]+|[\d-]+to[\d-]+)\.html$/) || [];
      const chapter = site.chapters.find((each) => each.folder === folder);
      if (!chapter) continue;
      const page = link.matches(".entry > a") ? link.href.split("?")[0] : `${site.root}${site.lang}/${folder}/${unit ? `${unit}/` : ""}index.html`;
      link.href = ((!unit && site.address(chapter, site.day)) || `${page}?on=${site.day}`) + site.carried() + link.hash;
    }
  };

  for (const link of document.querySelectorAll(".timeline li > a:first-child, a.keeps-place")) {
    const target = link.getAttribute("href");
    link.addEventListener("click", () => (link.href = target + site.carried().replace("&", "?") + site.place()));
  }

  const historyOf = (rows, id) => {
    const own = rows.filter((row) => row.id === id);
    const items = own.map((row) => {
      const link = make("a", { href: site.link(site.chapter, row.ref, row.since) }, site.spell(row.since));
      return make("li", {}, link, ` ${row.ref} · ${say(row.change)} · ${row.by.map(site.source).join(", ")}`);
    });
    const last = own.at(-1);
    if (last.until) {
      const ended = new Date(+new Date(last.until) + 864e5).toISOString().slice(0, 10);
      items.push(make("li", {}, `${site.spell(ended)} · ${say("deleted")} · ${last.endedBy.join(", ")}`));
    }
    return make("ol", {}, ...items);
  };

  const copyable = (label, text) => {
    const field = make("input", { readOnly: true, value: text });
    const button = make("button", { type: "button" }, say("copy"));
    button.onclick = () => {
      field.select();
      const done = () => (button.textContent = say("copied"));
      const bySelection = () => document.execCommand("copy") && done();
      if (navigator.clipboard) navigator.clipboard.writeText(text).then(done, bySelection);
      else bySelection();
    };
    return make("p", { className: "copyable" }, make("label", {}, label, field), button);
  };

  const openPanel = async (number) => {
    const element = number.closest("[id]");
    const [rows, row] = [await site.load(site.chapter), (await standing()).get(identity(element))];
    const ref = `${site.chapter.instrument} ${row.ref}`;
    const source = site.source(row.source || row.by.at(-1));
    const lacks = site.lacks(site.lacking(site.day));
    const unsure = lacks || "doubted" in status.dataset;
    const panel = make("dialog", { className: "panel", ariaLabel: ref },
      make("form", { method: "dialog" }, make("h2", {}, ref), make("button", {}, say("close"))),
      make("p", {}, `${source} · ${site.spell(row.worded)}`),
      number.classList.contains("i") && make("p", { className: "quiet" }, say("inferred_number")),
      copyable(say("citation"), say(unsure ? "cited_as_held" : "cited_as", { ref, date: site.spell(site.day), source, lacks }).trim()),
      copyable(say("permalink"), new URL(site.link(site.chapter, row.ref, site.day), location.href).href),
      make("h3", {}, say("history")), historyOf(rows, row.id));
    panel.onclose = () => panel.remove();
    panel.addEventListener("click", (event) => event.target === panel && panel.close());
    document.body.append(panel);
    panel.showModal();
  };

  law.addEventListener("click", (event) => {
    const link = event.target.closest("a");
    if (link?.classList.contains("n") && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
      event.preventDefault();
      history.replaceState(null, "", link.hash);
      paused = undefined;
      openPanel(link);
    }
  });

  const setField = (cell, { text, html }, className = "") => {
    // `html` was escaped and allow-listed when the site was built.
    if (html) cell.insertAdjacentHTML("beforeend", html);
    else cell.append(...text.split("\n").filter(Boolean).map((line) => make("p", { className }, line)));
    site.fillSlots(cell);
  };

  const showBeside = async (lang) => {
    const rows = lang ? await standing() : new Map();
    law.querySelectorAll(".twin").forEach((each) => each.remove());
    law.classList.toggle("two", Boolean(lang));
    document.body.classList.toggle("wide", Boolean(lang));
    for (const element of provisions) {
      const row = rows.get(identity(element));
      const own = element.querySelector(":scope > .t");
      if (!row || !own || !row.held.length) continue;
      const cell = make("div", { className: "twin", lang });
      const [heading, text, closing] = row.fields(lang);
      if (row.shown(lang) === lang) {
        setField(cell, heading, "h");
        setField(cell, text);
        cell.append(...row.warnings(lang).filter(({ kind }) => kind !== "gap").map(site.warning));
      } else if (row.kind !== "p" || element.classList.contains("p")) {
        cell.append(make("p", { className: "alt", lang: site.lang }, `${say("gap")} (${say(lang)})`));
      }
      own.after(cell);
      const end = element.querySelector(":scope > .c");
      if (end && closing.text) {
        const twin = make("div", { className: "twin", lang });
        setField(twin, closing);
        end.after(twin);
      }
    }
  };

  beside.addEventListener("change", async () => {
    const place = site.place();
    history.replaceState(null, "", `?on=${site.day}${site.carried()}${place}`);
    aimLinks();
    await showBeside(beside.value);
    returnToPlace();
  });

  addEventListener("beforeprint", () => document.querySelectorAll("details.warn").forEach((each) => (each.open = true)));
  beside.value = new URLSearchParams(location.search).get("with") || "";
  if (beside.selectedIndex < 0) beside.value = "";
  aimLinks();
  if (beside.value) {
    showBeside(beside.value).then(() => {
      returnToPlace();
      document.querySelector(":target")?.scrollIntoView();
    });
  } else {
    returnToPlace();
    linked()?.scrollIntoView();
  }
})();
