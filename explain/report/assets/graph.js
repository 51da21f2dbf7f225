// One layer's provenance graph in words: the nodes and edges of explain/provenance/graph.py, as provenance/proof.py tells them.

const VERDICT = "verdict:";

/** How a fact was concluded in a row: the rule and its action. */
const wayOf = (name, row) => facts[name]?.ways?.[cellAt(facts[name].winners, row)];

/** A step's arithmetic with a row's numbers in it, as provenance/working.py writes it. */
function working(name, template, row) {
  const written = (used) => {
    const [further, decimals] = facts[used].worked.map((cells) => cellAt(cells, row));
    const more = decimals - facts[used].decimals;
    const whole = further + (more < 0 ? 0 : cellAt(facts[used].values, row) * 10 ** more);
    return further === null ? phrases.unknown : (whole / 10 ** decimals).toFixed(decimals).replace(/\.0*$|(\.\d*?)0+$/, "$1");
  };
  const filled = template.replace(/\{([\w.]+)\}/g, (_, used) => written(used).replace(/^-.*/, "($&)"));
  return filled && `${filled} = ${written(name)}`;
}

/** A map from each node's id to its `kind`, `name`, `text`, `reason`, `source`, `working` and `grounds`. */
function buildGraph(row) {
  const graph = new Map();

  function add(kind, name, describe, grounds = () => []) {
    const id = `${kind}:${name}`;
    if (!graph.has(id)) {
      const node = { id, kind, name, reason: "", source: "", working: "", ...describe() };
      graph.set(id, node);
      node.grounds = [...new Set(grounds())];
    }
    return id;
  }

  const cited = (text, reason, { how = "", source }) => ({ text, reason: `${reason} ${how}`.trim(), source });
  const note = (at) => add("note", String(at), () => data.reasoning.notes[at]);

  function operand(name) {
    const value = inBothUnits(name, row) ?? phrases.unknown;
    const text = `${capitalised(labelOf(name))}: ${value}`;
    if (Object.hasOwn(constants, name)) return add("constant", name, () => ({ value, ...cited(text, "", constants[name]) }));
    return add("fact", name, () => ({ value, text }), () => groundsOf(name));
  }

  function groundsOf(name) {
    const { given, default: assumed } = facts[name];
    if (given && cellAt(given.rows, row)) return [givenBy(name, given)];
    const way = wayOf(name, row);
    if (way) {
      const rule = rules.get(way.rule);
      const describe = () => cited(rule.id, sentence(rule.because, row), rule);
      const fired = add("rule", rule.id, describe, () => rule.tests.map(operand));
      if (way.call) return [fired, formula(name, way)];
      const chosen = way.choices?.[wordOf(way.uses[0], row)];
      return [fired, ...[...way.uses, ...(chosen ? [chosen] : [])].map(operand)];
    }
    if (!assumed) return [];
    return [add("assumption", name, () => cited(phrases.assumed, assumed.text, assumed), () => assumed.uses.map(operand))];
  }

  function formula(name, way) {
    const argument = (used) => {
      const series = way.series[used];
      if (!series) return operand(used);
      const text = format(phrases.series, { label: labelOf(used), size: series.size });
      return add("series", series.name, () => ({ text }), () => [operand(used)]);
    };
    return add("formula", name, () => ({ text: way.call, reason: way.about, working: working(name, way.working, row) }), () => way.uses.map(argument));
  }

  function givenBy(name, { setting, cell, notes, touched = {} }) {
    const stated = setting && textAt(setting, row);
    if (stated) return add("setting", name, () => ({ text: stated }));
    if (!cell) return add("position", name, () => ({ text: phrases.position }), () => notes.map(note));
    const origin = textAt(cell, row);
    const [first, last] = [cellAt(cell.first, row), cellAt(cell.last, row)];
    const lines = first === null ? "" : format(first === last ? phrases.line : phrases.lines, { first, last });
    const here = origin.notes.filter((at) => !touched[at] || cellAt(touched[at], row));
    const mean = cell.mean ? format(cell.mean, { samples: cellAt(cell.samples, row) }) : "";
    return add("cell", name, () => ({ text: format(phrases.cell, { ...origin, lines }) + mean }), () => here.map(note));
  }

  const overrule = textAt(data.reasoning.overrules, row);
  add("verdict", "", () => ({}), () => [
    ...data.reasoning.verdict.filter((name) => isKnown(name, row)).map(operand),
    ...data.reasoning.gapNotes.filter(([, rows]) => cellAt(rows, row)).map(([at]) => note(at)),
    ...data.reasoning.overlay
      .filter(({ rows }) => cellAt(rows, row))
      .map(({ entry, text }) => add("note", entry, () => ({ type: "overlay", text }))),
    ...(overrule ? [add("overrule", "", () => overrule)] : []),
  ]);
  return graph;
}
