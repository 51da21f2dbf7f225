// The chosen layer: the report's own argument, and above it the overrule, why-not and what-if.

let [explainedRevision, openTool, lastAnswer] = [null, null, null];
const drawArgument = setUpPanel();

/** Fetches the reasoning, and the layers again with their stability. Tells whether they are still current. */
async function explained() {
  const answer = await part("argument");
  if (answer && explainedRevision !== answer.revision) {
    Object.assign(data, answer.data);
    readLayers();
    readReasoning();
    explainedRevision = answer.revision;
  }
  return Boolean(answer);
}

const middleOf = (row) => (layers.top[row] + layers.base[row]) / 2;
const overruleAt = (row) => state.overrules.findLast(({ top, base }) => top <= middleOf(row) && middleOf(row) < base);

const lift = (overrule) => edit(w.lifted, () => [[["overrules", current(state.overrules, overrule).index], null]]);

function overruleForm(row) {
  const standing = overruleAt(row);
  const known = standing?.stated ?? {
    top: depthText(layers.top[row]),
    base: depthText(layers.base[row]),
    author: state.overrules.at(-1)?.stated.author ?? localStorage.getItem("author") ?? "",
  };
  const input = (key, options) => control(`overrule.${key}`, { value: localised(known[key] ?? ""), ...options });

  async function submit({ author, reason, ...rest }) {
    const values = { ...Object.fromEntries(Object.entries(rest).map(([key, value]) => [key, pointed(value)])), author, reason };
    const path = ["overrules", standing?.index ?? state.overrules.length];
    const filledIn = Object.fromEntries(Object.entries(values).filter(([, value]) => value));
    await edit(w.overruled, () => (standing ? Object.entries(values).map(([key, value]) => [[...path, key], value || null]) : [[path, filledIn]]));
    localStorage.setItem("author", values.author);
    useTool(null);
  }

  return form("overrule", submit, w.overrule,
    labelled(t.top, input("top", { required: "" }), state.unit),
    labelled(t.base, input("base", { required: "" }), state.unit),
    state.verdictFields.map(({ key, label: text, unit, words }) =>
      labelled(t[key] ?? text, input(key, { words, blank: cellText(key, row) ? `(${cellText(key, row)})` : "—", placeholder: cellText(key, row) }), unit)),
    labelled(w.author, input("author", { required: "" })),
    html("div", { class: "wide" }, labelled(w.reason, input("reason", { required: "" }))),
    standing && html("button", { type: "button", onclick: () => attempt("overrule", () => lift(standing).then(() => useTool(null))) }, w.lift));
}

async function putQuestion(row, question, keep) {
  const { text } = await (await inTurn(() => postOnShown("ask", { depth: middleOf(row), ...question }))).json();
  if (row !== choice.row) return;
  lastAnswer = { text, keep };
  drawTools();
}

function whyNotForm(row) {
  const wanted = state.goals.filter(({ fact, word }) => layers[fact] && layers[fact][row] !== word);
  const isRepeated = (text) => wanted.filter((goal) => goal.label === text).length > 1;
  const words = wanted.map(({ fact, word, label: text, of }) => [`${fact}=${word}`, isRepeated(text) ? `${text} (${of})` : text]);
  return form("why-not", ({ goal }) => putQuestion(row, { why_not: goal }), w.ask,
    labelled(w.why_not_label, control("why-not.goal", { words, value: words[0][0] })));
}

async function whatIfForm(row) {
  const answer = await part("settings");
  if (!answer) return null;
  const settings = answer.groups.flatMap((group) => group.fields).filter(({ bears, columns: table }) => bears && !table.length);
  const fields = [...answer.readings, ...settings];
  const field = fields.find(({ key }) => key === typed.get("what-if.key")) ?? fields[0];
  const menu = control("what-if.key", { words: fields.map(({ key, label: text }) => [key, text]), value: field.key });
  menu.addEventListener("change", () => {
    typed.delete("what-if.value");
    drawTools();
  });
  const submit = async ({ key, value }) => putQuestion(row, { what_if: { [key]: value === "unknown" ? value : inKeyUnit(value, field) } }, settings.includes(field) && { field, value });
  const now = facts?.[field.key] && explainedRevision === state.revision ? spoken(field.key, row) : field.inForce;
  return form("what-if", submit, w.ask,
    html("div", { class: "wide" }, labelled(w.what_if_label, menu)),
    labelled(w.were, control("what-if.value", { words: field.words, value: Object.keys(field.words)[0], placeholder: now, required: "" }), field.unit));
}

const TOOLS = { overrule: overruleForm, why_not: whyNotForm, what_if: whatIfForm };

function answerBox() {
  const { text, keep } = lastAnswer;
  const adopt = () => attempt("what-if", () => setSetting(keep.field, keep.value, ""));
  const indentOf = (line) => line.search(/\S/);
  const blockOf = (block) => html("div", {}, block.split("\n").map((line, at, lines) =>
    html("p", { class: at === 0 && lines.length > 1 && indentOf(lines[1]) > 0 && "heading", style: `margin-left: ${clamp(indentOf(line) - 2, 0, 6) * 0.4}em` }, line.trim())));
  // The first line names the layer, as the panel's title does.
  return html("div", { id: "answer", role: "status" },
    text.slice(text.indexOf("\n") + 1).split("\n\n").map(blockOf),
    keep && html("button", { onclick: adopt }, w.keep_what_if));
}

function useTool(tool) {
  [openTool, lastAnswer] = [tool, null];
  for (const name of ["overrule", "why-not", "what-if"]) forgetTyping(name);
  return drawTools().catch(complain);
}

async function drawTools() {
  const [tool, row] = [openTool, choice.row];
  const contents = await TOOLS[tool]?.(row);
  if (tool !== openTool || row !== choice.row) return;
  const button = (name) =>
    html("button", { name: `tool ${name}`, "aria-pressed": String(name === tool), onclick: () => useTool(name === tool ? null : name) },
      w[name === "overrule" && overruleAt(row) ? "tool_overruled" : `tool_${name}`]);
  redraw(byId("layer-tools"), html("div", { class: "tools" }, Object.keys(TOOLS).map(button)), contents, lastAnswer && answerBox());
}

tabs.layer = {
  element: byId("panel"),
  async draw() {
    show(byId("panel-title"), titleOf(choice.row));
    await drawTools();
    if (await explained()) drawArgument(choice.row);
  },
};

choice.listeners.push((row, from) => {
  lastAnswer = null;
  if (from === "result") return;
  for (const name of ["overrule.top", "overrule.base", "why-not", "add-zone.top"]) forgetTyping(name);
  if (from === "pointer" && !["zones", "plots", "settings"].includes(openTab)) showTab("layer");
  else if (openTab === "layer" || openTab === "zones") drawTab();
});
