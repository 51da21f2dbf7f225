// The chosen layer's provenance graph, drawn in ranks from the verdict down to the readings.
// A box is a fact with what settled it, so rules and formulas take no boxes of their own.

const BOX = { width: 176, height: 56, gapX: 10, gapY: 20 };

/** The boxes under these nodes, each after all that it rests on. The solver's workings come with the constants. */
function boxesUnder(graph, roots, withConstants) {
  const folded = withConstants || !data.balance.tables.length ? [] : data.style.folded;
  const boxes = new Map();
  const wanted = (node) => node.kind === "fact" || node.kind === "overrule" || (node.kind === "constant" && withConstants);

  function visit(node) {
    if (!boxes.has(node)) {
      const { steps, below } = unfolded(graph, node);
      const beyondSeries = (folded.includes(node.name) ? [] : below).map((ground) => (ground.kind === "series" ? graph.get(ground.grounds[0]) : ground));
      const box = { node, steps, grounds: [...new Set(beyondSeries)].filter(wanted).map(visit), users: [] };
      for (const ground of box.grounds) ground.users.push(box);
      boxes.set(node, box);
    }
    return boxes.get(node);
  }

  roots.filter(wanted).forEach(visit);
  return [...boxes.values()];
}

/** Puts each box in the first rank below its users that has room, as near as can be to their middle. */
function arrange(boxes, width) {
  const pitch = BOX.width + BOX.gapX;
  const perRank = Math.max(2, Math.floor(width / pitch));
  const ranks = [];
  for (const box of boxes) box.height = 1 + Math.max(0, ...box.grounds.map((ground) => ground.height));
  for (const box of [...boxes].sort((one, other) => other.height - one.height)) {
    box.rank = 1 + Math.max(-1, ...box.users.map((user) => user.rank));
    while (ranks[box.rank]?.length >= perRank) box.rank++;
    (ranks[box.rank] ??= []).push(box);
  }
  const room = Math.max(width, perRank * pitch) - pitch;
  ranks.forEach((rank, level) => {
    for (const box of rank) box.x = box.users.length ? box.users.reduce((sum, user) => sum + user.x, 0) / box.users.length : room / 2;
    rank.sort((one, other) => one.x - other.x);
    const middle = rank.reduce((sum, box) => sum + box.x, 0) / rank.length;
    const left = clamp(middle - ((rank.length - 1) * pitch) / 2, 0, room - (rank.length - 1) * pitch);
    rank.forEach((box, at) => Object.assign(box, { x: left + at * pitch + BOX.gapX / 2, y: 6 + level * (BOX.height + BOX.gapY) }));
  });
  return ranks;
}

function setUpDrawing() {
  const [figure, rootMenu, withConstants] = ["graph-figure", "graph-root", "graph-constants"].map(byId);
  let wantedRoot = "fact:lithology";
  let [ranks, edges, current] = [[], [], null];

  const caption = (box) => show(byId("graph-caption"), html("b", {}, box.node.text), box.steps.map(stepLines));

  function trace(box) {
    const reached = new Set([box]);
    for (const member of reached) member.grounds.forEach((ground) => reached.add(ground));
    for (const other of ranks.flat()) {
      other.element.classList.toggle("faded", !reached.has(other) && !box.users.includes(other));
      other.element.classList.toggle("chosen", other === box);
      other.element.setAttribute("tabindex", other === box ? 0 : -1);
    }
    for (const { from, to, element } of edges) {
      element.setAttribute("class", from === box || to === box ? "edge near" : reached.has(from) ? "edge" : "edge faded");
    }
    caption(box);
    current = box;
  }

  function boxElement(box) {
    const { node, steps, x, y } = box;
    const kind = { position: "cell" }[steps[0]?.kind] ?? steps[0]?.kind ?? "unknown";
    const inner = BOX.width - 12;
    const [name, value] = kind === "overrule" ? [node.text, node.reason] : [labelOf(node.name), node.value];
    return svg("g", { class: `node ${kind}`, transform: `translate(${x} ${y})`, role: "button", "data-node": node.id,
      "aria-label": node.text, tabindex: box === ranks[0][0] ? 0 : -1, onclick: () => trace(box), onfocus: () => trace(box) },
      svg("title", {}, node.text),
      svg("rect", { width: BOX.width, height: BOX.height }),
      wrapped(capitalised(name), inner, 10.5, 2).map((line, at) => svg("text", { x: 6, y: 13 + 11 * at, class: "label" }, line)),
      svg("text", { x: 6, y: 38, class: "value" }, wrapped(value, inner, 11.5, 1, 600)),
      svg("text", { x: 6, y: 50, class: "origin" }, wrapped(kind === "rule" ? steps[0].name : node.source || (steps[0]?.text ?? ""), inner, 9.5, 1)));
  }

  function edgeElement(from, to) {
    const [x1, y1, x2, y2] = [from.x + BOX.width / 2, from.y + BOX.height, to.x + BOX.width / 2, to.y];
    const bend = Math.min(60, (y2 - y1) * 0.6);
    return svg("path", { class: "edge", d: `M${x1} ${y1}C${x1} ${y1 + bend} ${x2} ${y2 - bend} ${x2} ${y2}` });
  }

  function draw() {
    const graph = buildGraph(choice.row);
    const all = verdictNodes(graph).own;
    const own = all.filter((node) => node.kind === "fact");
    const root = own.find((node) => node.id === wantedRoot);
    show(byId("graph-layer"), titleOf(choice.row));
    show(rootMenu, html("option", { value: VERDICT }, t.whole_verdict),
      own.map((node) => html("option", { value: node.id, selected: node === root }, capitalised(labelOf(node.name)))));
    const boxes = boxesUnder(graph, root ? [root, ...all.filter((node) => node.kind === "overrule")] : all, withConstants.checked);
    ranks = arrange(boxes, byId("graph-window").clientWidth);
    edges = boxes.flatMap((from) => from.grounds.map((to) => ({ from, to, element: edgeElement(from, to) })));
    for (const box of boxes) box.element = boxElement(box);
    const width = Math.max(byId("graph-window").clientWidth, ...boxes.map((box) => box.x + BOX.width + 2));
    figure.setAttribute("viewBox", `0 0 ${width} ${ranks.length * (BOX.height + BOX.gapY) - BOX.gapY + 12}`);
    show(figure, edges.map((edge) => edge.element), ranks.flat().map((box) => box.element));
    caption(ranks[0][0]);
  }

  const sideways = (step) => () => ranks[current.rank][ranks[current.rank].indexOf(current) + step]?.element.focus();
  const vertically = (step) => () => {
    const distance = (box) => Math.abs(box.x - current.x);
    [...(ranks[current.rank + step] ?? [])].sort((one, other) => distance(one) - distance(other))[0]?.element.focus();
  };
  onKeys(figure, { ArrowLeft: sideways(-1), ArrowRight: sideways(1), ArrowUp: vertically(-1), ArrowDown: vertically(1) });
  rootMenu.addEventListener("change", () => {
    wantedRoot = rootMenu.value;
    draw();
  });
  withConstants.addEventListener("change", draw);
  onResize(byId("graph-window"), draw);
  choice.listeners.push(draw);
}
