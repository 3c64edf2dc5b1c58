// Whether the wording of one day binds a ship: `conditions.py` and `rulings.py` of corpus/ships, on layers that are already read.
"use strict";
(() => {
  const ships = window.inforce.ships;
  const outcome = (holds, needs = []) => ({ holds, needs }); // `holds` is null where it cannot be told
  const [YES, NO, DOUBT] = [true, false, null].map((each) => outcome(each));
  const rank = ({ holds }) => (holds === null ? 1 : holds ? 2 : 0);
  const unique = (values) => [...new Set(values)];
  const least = (values) => values.reduce((one, other) => (other < one ? other : one));
  const shift = (day, days) => new Date(Date.parse(day) + days * 86400000).toISOString().slice(0, 10);

  const both = (...all) =>
    all.some((each) => each.holds === false) ? NO : all.every((each) => each.holds) ? YES : outcome(null, unique(all.flatMap((each) => each.needs)));
  const opposite = (one) => (one.holds === null ? one : one.holds ? NO : YES);
  const either = (...all) => opposite(both(...all.map(opposite)));

  const COMPARISONS = { "<": (a, b) => a < b, "<=": (a, b) => a <= b, ">": (a, b) => a > b, ">=": (a, b) => a >= b };
  // A particular that is not given may be bounded by another: delivery follows the keel, passengers are persons.
  const within = ([particular, comparison, value], ship) => {
    const meets = (own) => COMPARISONS[comparison](own, value);
    if (particular in ship) return outcome(meets(ship[particular]));
    const lowest = { delivered: ship.keel, persons: ship.passengers }[particular];
    const highest = { contract: ship.delivered, passengers: ship.persons }[particular];
    const upwards = comparison.startsWith(">");
    if (lowest !== undefined && meets(lowest) === upwards) return outcome(upwards);
    if (highest !== undefined && meets(highest) !== upwards) return outcome(!upwards);
    return outcome(null, [particular]);
  };
  const evaluate = ({ kind, terms }, ship) => {
    const limbs = () => terms.map((each) => evaluate(each, ship));
    switch (kind) {
      case "type": return outcome(terms[0] === ship.type || ships.types[ship.type].includes(terms[0]));
      case "limit": return within(terms, ship);
      case "uncontracted": return "contract" in ship ? NO : outcome(null, ["contract"]);
      case "not": return opposite(limbs()[0]);
      case "all": return both(...limbs());
      case "any": return either(...limbs());
      case "every": return YES;
      default: return DOUBT;
    }
  };

  const joins = ({ kind }) => kind === "all" || kind === "any";
  const leaves = (condition) => (joins(condition) || condition.kind === "not" ? condition.terms.flatMap(leaves) : [condition]);
  const isDate = ({ kind, terms }) => kind === "limit" && typeof terms[2] === "string";
  const dates = (predicates, sign) => predicates.filter((each) => isDate(each) && each.terms[1].includes(sign)).map((each) => each.terms[2]);
  const statesDate = (condition) => leaves(condition).some((each) => isDate(each) || (each.kind === "every" && each.terms[0]));
  // The predicates of those alternatives that may hold.
  const mayHold = (condition, ship) =>
    joins(condition) ? condition.terms.filter((each) => evaluate(each, ship).holds !== false).flatMap((each) => mayHold(each, ship)) : [condition];

  class Judge {
    #gates = new Map();

    constructor(tree, ship, day) {
      Object.assign(this, { tree, ship, day });
      this.tanker = tree.asTankers.filter((limb) => this.value(limb.plain.ships).holds).map((limb) => limb.reason);
    }

    value(condition) {
      return evaluate(condition, this.ship);
    }

    // What one layer says of the ship.
    #gate({ does, excepted, also }, voices, node) {
      const limbs = voices.flatMap((each) => each.limbs);
      const differs = (limb) => JSON.stringify(this.value(limb.tanker.ships)) !== JSON.stringify(this.value(limb.plain.ships));
      const asTanker = this.tanker.length > 0 && does !== "releases" && limbs.some(differs);
      const reading = (limb) => (asTanker ? limb.tanker : limb.plain);
      const named = { kind: "any", terms: limbs.map((limb) => reading(limb).ships) };
      const outcome = this.value(named);
      const possible = outcome.holds !== false;
      const held = limbs.filter((limb) => this.value(reading(limb).ships).holds === outcome.holds);
      const met = possible ? mayHold(named, this.ship) : leaves(named);
      const due = possible && held.every((limb) => limb.due) ? least(held.map((limb) => limb.due)) : null;
      const ageless = either(...limbs.map((limb) => this.value(reading(limb).ageless)));
      const begun = least([this.ship.keel, this.ship.contract].filter(Boolean));
      const starts = outcome.holds !== true && ageless.holds !== false ? dates(leaves(named), ">") : [];
      const late = starts.filter((each) => each > begun || outcome.holds === null);
      const worded = limbs.map((limb) => limb.reason.row.since).sort().at(-1);
      return {
        does, excepted, also, outcome, ageless, due,
        depth: node.path.length,
        level: voices.some((each) => each.level === "default") ? "default" : voices[0].level,
        reasons: [...voices.flatMap((each) => each.lead), ...(asTanker ? this.tanker : []), ...held.map((limb) => limb.reason)],
        express: Boolean(due || (node.row.unit && met.some((each) => each.kind === "every")) || met.some(statesDate)),
        reaches: possible && dates(met, "<").length > 0,
        eve: late.length ? shift(least([...late, worded]), -1) : "",
      };
    }

    // Those of a provision and of all above it.
    gates(node) {
      if (!this.#gates.has(node)) {
        const found = node.layers.flatMap((layer) => {
          const voices = layer.voices.filter(({ among }) => !among || this.value(among).holds !== false);
          return voices.length ? [this.#gate(layer, voices, node)] : [];
        });
        const counted = found.filter((gate) => gate.does !== "extends" || gate.express || gate.also);
        this.#gates.set(node, [...(node.parent ? this.gates(node.parent) : []), ...counted]);
      }
      return this.#gates.get(node);
    }

    #timely([opens, closes]) {
      return this.day >= closes ? YES : this.day < opens ? NO : DOUBT;
    }

    // `kept` is the depth of a provision that a later clause keeps in force for this ship, whatever its dates.
    rule(node, kept = 0) {
      const gates = this.gates(node);
      const grants = gates.filter((gate) => gate.does === "extends" && !node.path.some((up) => gate.excepted.includes(up.row.id)));
      const limits = gates.filter((gate) => gate.does === "limits");
      const [outcomes, ageless, used] = [[], [], []];
      for (const gate of limits) {
        const inner = limits.filter((each) => each !== gate && (each.depth > gate.depth || (gate.depth === 1 && each.level !== "default")));
        const waived = gate.depth <= kept
          || (gate.level === "default" && inner.some((each) => each.express))
          || (gate.level === "clause" && inner.some((each) => each.reaches));
        const wider = grants.filter((each) => each.depth >= gate.depth || gate.level === "default");
        const effect = either(waived ? gate.ageless : gate.outcome, ...wider.map((each) => (each.also ? each.outcome : both(each.outcome, gate.ageless))));
        outcomes.push(effect);
        ageless.push(gate.ageless);
        if (!(waived && gate.level === "default")) used.push([effect, gate]);
      }
      const barred = outcomes.some((each) => each.holds === false);
      let due = "";
      for (const gate of gates) {
        let effect = opposite(gate.outcome);
        if (gate.does !== "releases") {
          if (!gate.due || !(grants.includes(gate) || limits.includes(gate))) continue;
          effect = either(effect, this.#timely(gate.due));
          if (gate.due[0] > due) due = gate.due[0];
        }
        outcomes.push(effect);
        ageless.push(effect);
        if (effect.holds !== true) used.push([effect, gate]);
      }
      const outcome = both(...outcomes);
      const deciding = [
        ...used.filter(([effect]) => effect.holds === outcome.holds).map(([, gate]) => gate),
        ...gates.filter((gate) => gate.does === "extends" && gate.outcome.holds !== false),
      ];
      return { outcome, ageless: both(...ageless), reasons: unique(deciding.flatMap((gate) => gate.reasons)), due: barred ? "" : due };
    }
  }

  ships.rulings = { Judge, YES, NO, both, either, opposite, rank, least, shift, unique };
})();
