// What each printed sheet of a unit or of a chapter's contents says in its margins, and the day of the link to print them all.
"use strict";
(() => {
  const site = window.inforce;
  if (site.leaving) return;
  const ref = document.querySelector("[data-unit]")?.dataset.unit ?? site.chapter.number;
  const states = [...document.querySelectorAll(".status :is(.state, .lacks)")];
  const margins = {
    name: `${site.chapter.instrument} ${ref} · ${states.map((each) => each.textContent).join(" · ")}`,
    day: site.spell(site.day),
    notice: site.say("disclaimer"),
  };
  for (const [place, words] of Object.entries(margins)) {
    document.documentElement.style.setProperty(`--printed-${place}`, `"${CSS.escape(words)}"`);
  }
  document.querySelector("a.printable").search = `on=${site.day}`;
})();
