// Values and the rule base's sentences for one layer, as explain/wording gives them.

let facts, constants, phrases, rules;

function readReasoning() {
  ({ facts, constants, phrases } = data.reasoning);
  data.reasoning.shared = data.reasoning.shared.map((one) => (one.column ? data.layers.columns[one.column].values : one));
  rules = new Map(data.reasoning.rules.map((rule) => [rule.id, rule]));
}

function number(value, decimals) {
  const digits = decimals === undefined ? String(value) : value.toFixed(decimals);
  return digits.replace("-", "−").replace(".", data.language === "ru" ? "," : ".");
}

const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
const format = (template, fields) => template.replace(/\{(\w+)\}/g, (_, name) => fields[name]);
const labelOf = (name) => (facts[name] ?? constants[name]).label;
const isKnown = (name, row) => cellAt(facts[name].values, row) !== null;
const wordOf = (name, row) => facts[name].words[cellAt(facts[name].values, row)]?.[0];

/** With its decimals, less those beyond its significant figures. */
function figured(value, { decimals, significant = Infinity }) {
  const spare = Math.abs(value * 10 ** decimals).toFixed(0).length - significant;
  return number(value, decimals - Math.min(Math.max(spare, 0), decimals));
}

const inOwnUnit = (fact) => ({ ...fact, ...fact.own });
const inStandardUnit = (fact) => fact;
const withUnit = (cell, fact) => figured(cell / 10 ** fact.decimals, fact) + fact.unit;

/** A vector's known entries in a row. Shares run from the largest, without those that round to nothing. */
function entriesOf(name, row, units = inOwnUnit) {
  const { entries = [], shares } = facts[name] ?? {};
  const known = entries.map(units).map((entry) => ({ ...entry, cell: cellAt(entry.values, row) })).filter(({ cell }) => cell !== null);
  return shares ? known.filter(({ cell }) => cell).sort((one, other) => other.cell - one.cell) : known;
}

/** A fact's or a constant's value with its unit, or null where it is unknown. */
function spoken(name, row, units = inOwnUnit) {
  if (Object.hasOwn(constants, name)) return constants[name].own ?? constants[name].value;
  const fact = units(facts[name]);
  const cell = cellAt(fact.values, row);
  if (cell === null) return null;
  if (fact.entries) return entriesOf(name, row, units).map((entry) => `${entry.label} ${withUnit(entry.cell, entry)}`).join(data.language === "ru" ? "; " : ", ");
  return fact.words ? fact.words[cell][1] : withUnit(cell, fact);
}

/** As a proof gives it, whose arithmetic is in the standard unit. */
function inBothUnits(name, row) {
  if (Object.hasOwn(constants, name)) return constants[name].value;
  const [standard, own] = [spoken(name, row, inStandardUnit), spoken(name, row)];
  return own === standard ? standard : `${standard} (${own})`;
}

/** A part in square brackets is dropped when a value in it is unknown, or is a zero that its fact omits. */
function sentence(template, row) {
  const parts = template.split(/\[([^[\]]*)\]/).map((part, index) => {
    const omitted = (name) => index % 2 && facts[name]?.omitZero && cellAt(facts[name].values, row) === 0;
    const pieces = part.split(/\{([\w.]+)\}/).map((piece, at) => (at % 2 ? (omitted(piece) ? null : spoken(piece, row)) : piece));
    return index % 2 && pieces.includes(null) ? "" : pieces.map((piece) => piece ?? phrases.unknown).join("");
  });
  return parts.join("").trim().replace(/\.+/g, (dots) => (dots.length === 2 ? "." : dots));
}
