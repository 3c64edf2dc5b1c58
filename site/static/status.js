// The status line, restated for today and for the day being read. The page itself was built without a clock.
"use strict";
(() => {
  const site = window.inforce;
  if (site.leaving) return;
  const { make, say, today } = site;
  const status = document.querySelector(".status");
  const { since, until } = document.documentElement.dataset;
  const missing = JSON.parse(status.dataset.missing).map(([symbol, in_force, partly_held]) => ({ symbol, in_force, partly_held }));
  // The resolutions that this text lacks on a day.
  site.lacking = (day) => site.inForceBy(missing, day);

  const badge = status.querySelector(".state");
  const { register } = site.instruments[site.chapter.instrument];
  const standing = site.lacking(today).length || "doubted" in status.dataset ? "doubted" : register ? "current" : "today";
  const state = today < since ? "coming" : site.holds(since, until, today) ? standing : badge.matches(".ended") ? "ended" : "superseded";
  Object.assign(badge, { className: `state ${state}`, textContent: say(`state_${state}`) });

  const lacking = site.lacking(site.day);
  const lacks = status.querySelector(".lacks");
  if (!lacking.length) lacks?.remove();
  else lacks.textContent = `${say("missing")}: ${lacking.length > 1 ? lacking.length : lacking[0].symbol}`;
  // What the version lacks only later is still said, below what it lacks on the day.
  const whole = document.querySelector("#missing .completeness");
  const ofDay = site.completeness(site.chapter.instrument, lacking, site.day, `${site.spell(site.day)}: `);
  const later = missing.filter((each) => !lacking.includes(each)).map((each) => `${each.symbol} (${site.spell(each.in_force)})`);
  whole.replaceWith(ofDay, later.length ? make("p", { className: "quiet" }, say("missing_later", { resolutions: later.join(say("missing_comma")) })) : "");

  const todays = site.unit ? site.unit.stands(today) && `${site.unit.page(today)}?on=${today}` : site.address(site.chapter, today);
  if (todays && !site.holds(since, until, today)) status.append(" ", make("a", { className: "keeps-place", href: todays.split("?")[0] }, say("todays_text")));
  // A forwarder names the version that a link was to, if none begins on that day any more.
  if (site.asked("was")) status.append(make("span", { className: "was" }, say("moved_version", { date: site.spell(site.asked("was")) })));
})();
