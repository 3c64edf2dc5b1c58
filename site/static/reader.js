// A chapter's page: keeping the reader's place, the panel of one provision, and the second language.
"use strict";
(() => {
  const site = window.inforce;
  const { make, say } = site;
  const law = document.getElementById("text");
  const provisions = [...law.querySelectorAll("[id]")];
  const identity = (element) => element.dataset.id || `${site.chapter.number}/${element.id}`;
  const beside = document.querySelector("select[name=with]");
  const standing = async () => {
    const rows = await site.load(site.chapter);
    return new Map(rows.filter((row) => site.holds(row.since, row.until, site.day)).map((row) => [row.id, row]));
  };

  const fragment = () => {
    try {
      return decodeURIComponent(location.hash.slice(1));
    } catch {
      return "";
    }
  };
  const linked = () => provisions.find((each) => each.id === fragment());

  // The bar's height depends on the language and the window; a provision scrolled to must not end up under it.
  const bar = document.querySelector(".bar");
  const clearBar = () => {
    const margin = provisions.length ? parseFloat(getComputedStyle(provisions[0]).scrollMarginTop) : 0;
    const covered = getComputedStyle(bar).position === "sticky" ? bar.offsetHeight + 8 : 0;
    document.documentElement.style.scrollPaddingTop = `${Math.max(0, covered - margin)}px`;
  };
  clearBar();
  new ResizeObserver(clearBar).observe(bar);

  // The provision being read: the linked one while it is in view, else the first in the window. None above the text.
  const inView = () => {
    const edge = Math.max(0, bar.getBoundingClientRect().bottom);
    if (law.getBoundingClientRect().top > edge) return undefined;
    const top = linked()?.getBoundingClientRect().top;
    return top >= 0 && top < innerHeight ? linked() : provisions.find((each) => each.getBoundingClientRect().top >= edge - 8);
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
  site.place = () => {
    let element = inView() || paused || linked();
    const trail = [];
    for (; element && element !== law; element = element.parentElement.closest("[id]")) trail.push(element);
    return trail.length ? `#@${[...trail.map(identity), ...trail.map((each) => each.id)].map(encodeURIComponent).join("|")}` : "";
  };
  site.carried = () => (beside.value ? `&with=${beside.value}` : "");

  const returnToPlace = () => {
    if (!fragment().startsWith("@")) return;
    const wanted = fragment().slice(1).split("|");
    const found = wanted.map((name) => provisions.find((each) => identity(each) === name || each.id === name)).find(Boolean);
    location.replace(`#${found ? found.id : "main"}`);
  };
  addEventListener("hashchange", () => {
    paused = undefined;
    returnToPlace();
  });

  for (const link of document.querySelectorAll(".timeline a, a.keeps-place")) {
    const target = link.getAttribute("href");
    link.addEventListener("click", () => (link.href = target + site.carried().replace("&", "?") + site.place()));
  }

  const historyOf = (rows, id) => {
    const own = rows.filter((row) => row.id === id);
    const items = own.map((row) => {
      const link = make("a", { href: `${site.address(site.chapter, row.since)}#${site.anchor(row.ref)}` }, site.spell(row.since));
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
    const lacks = site.lacks(site.missing(site.chapter, site.day));
    const panel = make("dialog", { className: "panel", ariaLabel: ref },
      make("form", { method: "dialog" }, make("h2", {}, ref), make("button", {}, say("close"))),
      make("p", {}, `${source} · ${site.spell(row.worded)}`),
      number.classList.contains("i") && make("p", { className: "quiet" }, say("inferred_number")),
      copyable(say("citation"), say(lacks ? "cited_as_held" : "cited_as", { ref, date: site.spell(site.day), source, lacks })),
      copyable(say("permalink"), new URL(`#${element.id}`, location.href).href),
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
    } else if (link && link.pathname !== location.pathname) {
      // Another chapter can have changed during this version: go to its text of the day being read.
      const chapter = site.chapters.find((each) => link.pathname.includes(`/${each.folder}/`));
      const address = chapter && site.address(chapter, site.day);
      if (address) link.href = address + site.carried() + link.hash;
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
    await showBeside(beside.value);
    returnToPlace();
  });

  if (matchMedia("(max-width: 60rem)").matches) document.querySelector(".contents details").open = false;
  addEventListener("beforeprint", () => law.querySelectorAll("details.warn").forEach((each) => (each.open = true)));
  beside.value = new URLSearchParams(location.search).get("with") || "";
  if (beside.selectedIndex < 0) beside.value = "";
  if (beside.value) {
    showBeside(beside.value).then(() => {
      returnToPlace();
      document.querySelector(":target")?.scrollIntoView();
    });
  } else returnToPlace();
})();
