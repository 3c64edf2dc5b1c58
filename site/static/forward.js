// A forwarder: on to the day asked for, or else to the first day of the version that the address stood for.
"use strict";
(() => {
  const link = document.getElementById("onward");
  const query = new URLSearchParams(location.search);
  const asked = new Date(query.get("on") || NaN).toJSON()?.startsWith(`${query.get("on")}T`) && query.get("on");
  if ("unheld" in link.dataset && (!asked || asked === link.dataset.day)) return;
  query.set("on", asked || link.dataset.day);
  // The page that it leads to then says that this version is no more.
  if ("changed" in link.dataset) query.set("was", link.dataset.day);
  location.replace(`${link.href}?${query}${location.hash}`);
})();
