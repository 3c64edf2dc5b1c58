// The pages of changes, corrected by the reader's clock: a page is read long after it is written.
"use strict";
(() => {
  const site = window.inforce;
  const { today } = site;
  for (const mark of document.querySelectorAll("[data-after]")) mark.hidden = mark.dataset.after <= today;

  const built = document.getElementById("built");
  if (!built || today <= built.dataset.day) return;
  built.textContent = site.say("coming_by_clock", { today: site.spell(today), date: site.spell(built.dataset.day) });
  const arrived = document.getElementById("arrived");
  for (const section of document.querySelectorAll(".coming")) {
    if (section.dataset.day > today) continue;
    arrived.querySelector("ul").append(site.make("li", {}, section.querySelector("h2 a")));
    arrived.hidden = false;
    section.remove();
  }
  document.getElementById("none").hidden = Boolean(document.querySelector(".coming"));
})();
