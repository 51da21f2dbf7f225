// The side panel: the chosen layer's verdict, its argument, and a proof that unfolds.

const MOST_WEIGHTS = 4;

/** The verdict's own facts, the main ones first, and then the rest of what hangs from the graph's root. */
function verdictNodes(graph) {
  const all = graph.get(VERDICT).grounds.map((id) => graph.get(id));
  const first = data.style.proof.flatMap((name) => all.filter((node) => node.id === `fact:${name}`));
  const others = all.filter((node) => !first.includes(node));
  const isOwn = ({ kind, name }) => kind !== "fact" || name.startsWith("limit.") || (data.layers.mainOutputs.includes(name) && !data.style.workings.includes(name));
  return { own: [...first, ...others.filter(isOwn)], rest: others.filter((node) => !isOwn(node)) };
}

/** What settled a fact (its rule, formula, cell or assumption), and the nodes that those rest on in turn. */
function unfolded(graph, node) {
  const grounds = node.grounds.map((id) => graph.get(id));
  if (node.kind !== "fact") return { steps: node.source ? [node] : [], below: grounds };
  const steps = grounds.filter(({ kind }) => kind !== "fact" && kind !== "constant");
  const below = grounds.flatMap((ground) => (steps.includes(ground) ? ground.grounds.map((id) => graph.get(id)) : ground));
  return { steps, below: [...new Set(below)] };
}

const unbroken = (text) => text.replace(/(\d) %/g, "$1\u00a0%");

function stepLines({ kind, name, text, reason, source, working }) {
  const premises = kind === "rule" ? rules.get(name).premises : [];
  const coded = kind === "rule" || kind === "formula";
  return html("div", { class: `step ${kind}` },
    html("p", {}, coded || kind === "constant" || kind === "overrule" ? reason : capitalised([text, reason].filter(Boolean).join(": "))),
    coded && html("code", {}, text, premises.length > 0 && ` · ${t.premises.toLowerCase()} ${premises.join(", ")}`),
    working && html("code", {}, `= ${working}`),
    source && html("cite", {}, source));
}

/** An element whose contents are made when it is first opened. */
function folded(summary, contents, attributes = {}) {
  const details = html("details", attributes, html("summary", {}, summary));
  details.addEventListener("toggle", () => details.append(...present([contents()])), { once: true });
  return details;
}

function proofStep(graph, node) {
  const { steps, below } = unfolded(graph, node);
  const heading = node.value ? [`${capitalised(labelOf(node.name))}: `, html("b", {}, unbroken(node.value))] : capitalised(node.text);
  if (!steps.length && !below.length) return html("p", { class: "leaf" }, heading);
  const contents = () => [steps.map(stepLines), below.map((ground) => proofStep(graph, ground))];
  return folded(heading, contents, { "data-node": node.id });
}

/** Returns the function that draws a row. */
function setUpPanel() {
  const opened = new Set();

  /** A part of the panel that stays open or shut as the choice moves. */
  function lasting(key, heading, count, contents) {
    const ontoggle = ({ target }) => (target.open ? opened.add(key) : opened.delete(key));
    const summary = html("summary", {}, heading, " ", html("small", {}, String(count)));
    return count > 0 && html("details", { id: key, class: "part", open: opened.has(key), ontoggle }, summary, contents);
  }

  function figures(row) {
    const hidden = [...data.style.in_summary, ...data.style.workings, "probability"];
    const names = [...new Set([...data.layers.headlines, ...data.layers.mainOutputs, "confidence"])].filter((name) => !hidden.includes(name) && cellText(name, row));
    return html("dl", { class: "facts" }, names.filter((name) => !names.some((other) => name === `${other}_error`)).map((name) => {
      const { label, unit } = columns[name];
      const error = cellText(`${name}_error`, row);
      // The error of a quantity with a unit is a factor if it has none itself.
      const isFactor = error && unit && !columns[`${name}_error`].unit;
      const value = [cellText(name, row), error && !isFactor && `± ${error}`, unit, isFactor && `×/÷ ${error}`];
      return html("div", {}, html("dt", {}, t[name] ?? label), html("dd", {}, value.filter(Boolean).join(" ")));
    }));
  }

  function weights(row) {
    const bar = (entry) => [
      html("dt", {}, capitalised(entry.label)),
      html("dd", {}, html("span", { class: "weight", style: `width: ${(0.8 * entry.cell) / 10 ** entry.decimals}%; background: ${data.rocks[entry.name]}` }),
        unbroken(withUnit(entry.cell, entry))),
    ];
    if (!cellText("probability", row)) return null;
    const [stated, unstated] = ["weights", "unstated_weights"].map((key) => entriesOf(data.style.weighing[key], row).slice(0, MOST_WEIGHTS));
    const bars = (entries) => html("dl", {}, entries.map(bar));
    const overturned = unstated.length > 0 && unstated[0].name !== stated[0]?.name;
    return stated.length > 0 && html("div", { id: "weights" }, html("h3", {}, t.weights),
      overturned && [html("p", { class: "help" }, t.by_logs_alone), bars(unstated), html("p", { class: "help" }, t.with_well_file)],
      bars(stated));
  }

  function overrule(row) {
    return layers.overruled_by?.[row] && html("div", { class: "overrule" },
      html("p", {}, html("b", {}, `${format(t.overruled_by, { author: layers.overruled_by[row] })}. `), layers.overrule_reason[row]),
      html("p", {}, html("b", {}, `${t.system_verdict}: `), layers.system_verdict[row]),
      html("p", { class: "help" }, t.system_reasoning));
  }

  function draw(row) {
    const graph = buildGraph(row);
    const argument = argue(row, graph);
    const footnotes = [];
    const marked = ({ text, source, name }) =>
      [unbroken(text), source && html("sup", { title: source }, `\u00a0${footnotes.push(html("li", {}, `${source} · `, html("code", {}, name)))}`), " "];
    const list = (statements) => html("ul", {}, statements.map((statement) => html("li", {}, marked(statement))));
    const part = (id, heading, wanted, contents) => wanted && html("div", { id }, html("h3", {}, heading), contents());
    const { own, rest } = verdictNodes(graph);
    const sensitivity = textAt(data.reasoning.sensitivity, row);

    show(byId("panel-title"), titleOf(row));
    show(byId("panel-body"),
      html("p", { class: "verdict" }, rockSwatch(row), html("span", {}, unbroken(layers.summary[row]))),
      html("p", { class: "standing" }, statusSign(row), capitalised(cellText("status", row)),
        cellText("probability", row) && [` · ${t.probability.toLowerCase()} `, html("b", { id: "probability", title: columns.probability.label }, cellText("probability", row))],
        html("small", {}, ` · ${t.basis.toLowerCase()}: ${cellText("basis", row)}`)),
      figures(row),
      overrule(row),
      weights(row),
      part("why", t.why, argument.reasons.length > 0, () => html("p", {}, argument.reasons.map(marked))),
      part("rival", t.rival, argument.rival, () =>
        html("p", {}, html("b", {}, `${capitalised(argument.rival).replace(/\.$/, "")}. `), argument.rivalReasons.map(marked))),
      balancePart(row),
      part("sensitivity", t.confidence, sensitivity, () => html("p", {},
        layers.confidence[row] !== null && `${format(layers.status[row] === "ambiguous" ? t.draws_kept_in_doubt : t.draws_kept, { share: Math.round(100 * layers.confidence[row]) })} `,
        unbroken(sensitivity))),
      part("limits", t.limits, argument.limits.length > 0, () => list(argument.limits)),
      lasting("others", t.others, argument.otherReadings.length, list(argument.otherReadings.map((text) => ({ text: capitalised(text) })))),
      lasting("assumed", t.assumed, argument.assumptions.length, list(argument.assumptions)),
      lasting("repaired", t.repaired, argument.repairs.length, list(argument.repairs)),
      lasting("sources", t.sources, footnotes.length, html("ol", {}, footnotes)),
      html("div", { id: "proof" },
        html("h3", {}, t.proof, html("a", { href: "#graph" }, t.see_graph)),
        own.map((node) => proofStep(graph, node)),
        rest.length > 0 && folded(html("i", {}, t.further_facts), () => rest.map((node) => proofStep(graph, node)))));
  }

  const { ArrowUp, ArrowDown } = choice.keys(() => range(size), "panel");
  byId("previous").addEventListener("click", ArrowUp);
  byId("next").addEventListener("click", ArrowDown);
  return draw;
}
