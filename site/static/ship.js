// The reader's ship: its particulars checked as the command checks them, kept, and carried from page to page.
// `common.js` loads this only when a ship is set.
"use strict";
(() => {
  const site = window.inforce;
  const { say } = site;
  const ships = (site.ships = {});
  const [DAYS, COUNTS] = [["keel", "contract", "delivered", "day"], ["passengers", "persons"]];
  ships.FIELDS = ["type", "keel", "gt", "dwt", "length", "passengers", "persons", "contract", "delivered", "day"];

  ships.script = (name) =>
    new Promise((onload, reject) => {
      const onerror = () => reject(new Error(say("ship_unloaded", { file: name })));
      document.head.append(site.make("script", { src: site.root + name, async: false, onload, onerror }));
    });

  ships.Refusal = class extends Error {
    constructor(field, key, values = {}) {
      super(say(key, { name: say(`ship_${field}`), ...values }));
      this.field = field;
    }
  };
  const refuse = (...why) => {
    throw new ships.Refusal(...why);
  };

  const read = (field, value) => {
    const text = value.normalize("NFKC").trim();
    if (field === "type") {
      const name = text.toLowerCase().replace(/[\s_]+/g, "-");
      return Object.hasOwn(ships.types, name) ? name : refuse(field, "ship_no_type", { value });
    }
    if (DAYS.includes(field)) {
      const real = /^(?!0000)\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);
      return real ? text : refuse(field, "ship_no_day", { value });
    }
    const [number, counted] = [/^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN, COUNTS.includes(field)];
    if (!Number.isFinite(number)) refuse(field, counted ? "ship_no_count" : "ship_no_number", { value });
    if (counted && (number < 0 || !Number.isInteger(number))) refuse(field, "ship_not_whole", { value });
    if (!counted && number <= 0) refuse(field, "ship_not_positive", { value });
    return number;
  };

  // The ship that typed particulars describe, and the day asked. One that is left out is unknown, and has no key.
  ships.checked = (typed) => {
    const { day = site.today, ...ship } = Object.fromEntries([...typed].map(([field, value]) => [field, read(field, value)]));
    for (const field of ["type", "keel"]) if (!(field in ship)) refuse(field, "ship_required");
    for (const field of ["keel", "contract"]) {
      if (ship.delivered < ship[field]) refuse("delivered", `ship_before_${field}`, { delivered: site.spell(ship.delivered), date: site.spell(ship[field]) });
    }
    if (ship.passengers > ship.persons) refuse("persons", "ship_too_few", ship);
    return { ship, day };
  };

  // Storage may be refused, and under file:// each page may have its own. The address is what can be relied on.
  const storage = (use) => {
    try {
      return use(localStorage);
    } catch {
      return null;
    }
  };
  ships.among = (query) => new URLSearchParams(ships.FIELDS.map((field) => [field, query.get(field)?.trim()]).filter(([, value]) => value));
  // A ship in a link that someone sent is shown, but does not take the place of the one that is stored.
  ships.typed = [location.search, storage((store) => store.getItem(site.SHIP_KEY)) || ""]
    .map((each) => ships.among(new URLSearchParams(each)))
    .find((each) => String(each)) || new URLSearchParams();
  ships.keep = (typed) => {
    ships.typed = typed;
    storage((store) => (String(typed) ? store.setItem(site.SHIP_KEY, typed) : store.removeItem(site.SHIP_KEY)));
  };

  const home = new URL(site.root || ".", location.href).href;
  const carry = ({ target }) => {
    const link = target.closest?.("a[href]:not([href^='#'], [download])");
    if (!link?.href.startsWith?.(home) || !link.pathname.endsWith(".html")) return;
    const query = new URLSearchParams(link.search);
    for (const field of ships.FIELDS) query.delete(field);
    link.search = new URLSearchParams([...query, ...ships.typed]);
  };
  for (const name of ["click", "auxclick", "contextmenu"]) document.addEventListener(name, carry);
  document.addEventListener("formdata", ({ target, formData }) => {
    if (target.id !== "ship") for (const [field, value] of ships.typed) formData.set(field, value);
  });
  const { carried } = site;
  site.carried = () => carried() + (String(ships.typed) && `&${ships.typed}`);

  const PARTS = ["rulings", "trees", "wordings", "verdicts", "rows"];
  ships.ready = () => Promise.all(["data/ships/types.js", ...PARTS.map((each) => `assets/ship-${each}.js`)].map(ships.script));
  if (site.unit && !document.querySelector(".refusal")) ships.script("assets/ship-marks.js");
})();
