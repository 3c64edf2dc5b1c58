// The wordings that may govern a ship: those of the day asked, and the earlier ones to which its age sends it.
// This is corpus/ships/wordings.py.
"use strict";
(() => {
  const site = window.inforce;
  const { Judge, YES, NO, both, either, opposite, rank, least, shift, unique } = site.ships.rulings;
  const walk = (node) => [node, ...node.children.flatMap(walk)];
  const allWords = (node) => walk(node).map((each) => each.row.words).join();
  const latestFirst = (one, other) => (one.day < other.day) - (one.day > other.day);

  class Wordings {
    entries = new Map();
    unheld = []; // a chapter whose governing wording is not held
    #judges = new Map();
    #seen = new Set();

    constructor(text, ship, day) {
      Object.assign(this, { text, ship, day });
      const [root] = this.#judge(day).tree.nodes;
      if (root) this.#enter(root, day, YES, []);
      this.#reconcile();
      for (const exception of text.exceptions(day).found) this.#spare(exception);
      this.#raiseHeadings();
    }

    #judge(day) {
      if (!this.#judges.has(day)) this.#judges.set(day, new Judge(this.text.treeOn(day), this.ship, this.day));
      return this.#judges.get(day);
    }

    #enter(top, day, sent, why, kept = 0) {
      const visit = `${day} ${top.order} ${sent.holds} ${kept}`;
      if (this.#seen.has(visit)) return;
      this.#seen.add(visit);
      const [judge, nodes] = [this.#judge(day), walk(top)];
      for (const node of nodes) {
        const own = judge.rule(node, kept);
        const ruling = { ...own, outcome: both(own.outcome, sent), reasons: [...why, ...own.reasons] };
        if (!this.entries.has(node) || rank(ruling.outcome) > rank(this.entries.get(node).ruling.outcome)) {
          this.entries.set(node, { node, day, ruling, since: node.row.since, kept: kept > 0, repeated: false });
        }
      }
      if (kept) return;
      for (const node of nodes) {
        for (const gate of judge.gates(node)) {
          if (!gate.eve || gate.does !== "limits" || (node !== top && gate.depth !== node.path.length)) continue;
          const told = judge.tree.sendings.filter((each) => !each.placed && gate.level === "default" && this.#sends(each, judge).holds);
          const reasons = why.length ? why : told.length ? told.map((each) => each.reason) : gate.reasons;
          this.#goBack(node, gate.eve, both(sent, opposite(gate.outcome)), reasons);
        }
      }
      if (!top.parent) for (const clause of judge.tree.sendings) this.#follow(clause, judge);
    }

    #goBack(node, eve, sent, why) {
      const { id, ref, kind } = node.row;
      const held = this.text.rows.some((row) => row.kind === kind && (row.id === id || row.ref === ref) && site.holds(row.since, row.until, eve));
      const earlier = held && this.#judge(eve).tree.counterpart(node);
      if (!node.parent && (!held || earlier?.row.partial)) this.unheld.push({ node, eve, why });
      if (earlier) this.#enter(earlier, eve, sent, why);
    }

    #sends(clause, judge) {
      return both(judge.value(clause.ships), ...clause.outside.map((id) => opposite(judge.rule(judge.tree.byId.get(id)).outcome)));
    }

    #follow(clause, judge) {
      const [sent, why, { tree }] = [this.#sends(clause, judge), [clause.reason], judge];
      if (sent.holds === false) return;
      for (const [ref, given, cutOff] of clause.named) {
        const day = given || shift(least([cutOff, tree.day]), -1);
        const [named, now] = [this.#judge(day).tree.byRef.get(ref), tree.byRef.get(ref)];
        if (!named) continue;
        this.#enter(named, day, sent, why, named.path.length);
        if (now && now.row !== named.row && !tree.byId.get(clause.reason.row.id).path.includes(now) && tree.counterpart(named) === now) {
          for (const entry of walk(now).map((each) => this.entries.get(each)).filter(Boolean)) {
            entry.ruling = { ...entry.ruling, outcome: both(entry.ruling.outcome, opposite(sent)), reasons: why };
          }
        }
      }
    }

    // Unchanged words bind as they did, and a later wording that binds takes the place of the earlier.
    #reconcile() {
      const later = new Map(); // by identity, which is a number, and by reference
      for (const entry of [...this.entries.values()].sort(latestFirst)) {
        const { node, node: { row }, ruling: { outcome: { holds } } } = entry;
        for (const newer of unique([row.id, row.ref].flatMap((key) => later.get(key) || []))) {
          const [samePlace, { ruling }] = [newer.node.row.id === row.id, newer];
          if (newer.node.row === row || (row.words === newer.node.row.words && (row.words || samePlace))) {
            const undecided = ruling.outcome.holds === null && holds === null && ruling.ageless.holds && entry.ruling.ageless.holds;
            const eitherWay = undecided && this.#judge(entry.day).rule(node).outcome.holds;
            const outcome = eitherWay ? YES : either(ruling.outcome, both(entry.ruling.outcome, ruling.ageless));
            const barred = ruling.ageless.holds === false && entry.ruling.ageless.holds === false; // not by its age
            if (outcome.holds !== ruling.outcome.holds || barred) newer.ruling = { ...ruling, outcome, reasons: entry.ruling.reasons, due: entry.ruling.due };
            if (newer.node.row.ref === row.ref && (newer.node.row === row || allWords(node) === allWords(newer.node))) {
              entry.repeated = true;
              newer.since = least([newer.since, entry.since]);
            }
          } else if (samePlace && ruling.outcome.holds && row.hasText && !entry.kept) {
            entry.ruling = { outcome: NO, ageless: NO, reasons: ruling.reasons, due: "" };
          }
        }
        if (!entry.repeated) for (const key of [row.id, row.ref]) later.set(key, [...(later.get(key) || []), entry]);
      }
    }

    // A ship that the instrument excepts is bound only where the chapter provides otherwise.
    #spare(exception) {
      const outside = opposite(this.#judge(this.day).value(exception.ships));
      for (const entry of outside.holds ? [] : this.entries.values()) {
        const gates = this.#judge(entry.day).gates(entry.node).filter((gate) => gate.does === "departs");
        const [bound, { ruling }] = [either(outside, ...gates.map((gate) => gate.outcome)), entry];
        if (bound.holds === false) {
          entry.ruling = { outcome: NO, ageless: NO, reasons: exception.reasons, due: "" };
        } else if (bound.holds === null && ruling.outcome.holds !== false) {
          const doubts = gates.filter((gate) => gate.outcome.holds === null).flatMap((gate) => gate.reasons).filter((each) => each.quote.text);
          entry.ruling = { ...ruling, outcome: both(ruling.outcome, bound), reasons: [...ruling.reasons, ...exception.reasons, ...doubts] };
        }
      }
    }

    // A bare heading binds as far as something under it does.
    #raiseHeadings() {
      for (const entry of [...this.entries.values()].sort((one, other) => other.node.path.length - one.node.path.length)) {
        const below = entry.node.children.map((each) => this.entries.get(each)?.ruling).filter(Boolean);
        if (!below.length || entry.node.row.hasText) continue;
        const best = below.reduce((one, other) => (rank(other.outcome) > rank(one.outcome) ? other : one));
        if (best.outcome.holds !== entry.ruling.outcome.holds) entry.ruling = best;
      }
    }
  }

  Object.assign(site.ships, { Wordings, latestFirst });
})();
