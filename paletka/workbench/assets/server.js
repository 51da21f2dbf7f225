// Talking to the server, which holds the well file. The page keeps no state of the well of its own.

const w = data.benchPhrases;
let state = data.bench;

class Refusal extends Error {
  constructor({ error, brief = error, kind }) {
    super(error);
    Object.assign(this, { brief, kind });
  }
}

async function post(route, body) {
  const request = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  const answer = await fetch(route + location.search, request).catch(() => null);
  if (answer?.ok) return answer;
  if (!answer || answer.status === 403) throw new Refusal({ error: w.server_gone });
  if (answer.status === 413) throw new Refusal({ error: w.too_long });
  const isJson = answer.headers.get("Content-Type")?.includes("json");
  throw new Refusal(isJson ? await answer.json() : { error: format(w.server_fault, { cause: await answer.text() }) });
}

const ask = async (route, body) => (await post(route, body)).json();

const fetched = new Map();

/** A part that is slow to work out. It is null if the well has changed while it was on its way. */
async function part(name, scope = "") {
  const key = `${name} ${scope}`;
  if (!fetched.has(key)) fetched.set(key, ask("part", { part: name, scope }));
  const answer = await fetched.get(key).catch((refusal) => {
    fetched.delete(key);
    throw refusal;
  });
  if (answer.revision === state.revision) return answer;
  if (!pending) catchUp();
  return null;
}

function take(answer) {
  if (answer.state.revision !== state.revision) fetched.clear();
  state = answer.state;
  drawState(answer.sheet);
  if (state.reread && (answer.sheet || state.failure)) tellRereading(answer.rereadEffect);
}

let [queue, pending] = [Promise.resolve(), 0];

/** Runs tasks one after another, so that each starts from what the last one left. */
function inTurn(task) {
  document.body.classList.toggle("busy", ++pending > 0);
  const done = queue.then(task).finally(() => {
    document.body.classList.toggle("busy", --pending > 0);
    if (!pending) whenIdle();
  });
  queue = done.catch(() => {});
  return done;
}

async function fetchState() {
  const before = state;
  const answer = await ask("state", { revision: drawnRevision });
  const differs = ["revision", "saved", "otherDrafts"].some((key) => answer.state[key] !== state[key]);
  if (state === before && (answer.sheet || differs)) take(answer);
}

/** Asks about the result in sight. If the server has another by now, it refuses, and the page takes that one up. */
async function postOnShown(route, body) {
  try {
    return await post(route, { revision: state.revision, ...body });
  } catch (refusal) {
    if (refusal.kind === "stale") sent.clear();
    if (refusal.kind) await fetchState();
    throw refusal;
  }
}

const catchUp = () => inTurn(fetchState).catch(complain);

/** `details` is called when the action's turn comes, since places in the well file's lists may have moved by then. */
function act(action, details = () => ({}), label = "") {
  return inTurn(async () => {
    const answer = await (await postOnShown("act", { action, ...details() })).json();
    take(answer);
    if (answer.effect) tellEffect([label, ...answer.remarks].join(". "), answer.effect);
    return answer;
  });
}

/** `editsOf` gives pairs of a path in the well file and its new value; null removes the key. */
const edit = (label, editsOf) => act("edit", () => ({ edits: editsOf().map(([path, value]) => ({ path, value })) }), label);

function tell(...words) {
  byId("status").classList.remove("fault");
  show(byId("status"), html("p", {}, words));
}

/** A line for the zones and one for the verdicts. What they have no room for unfolds. */
function tellEffect(label, groups) {
  const sentences = (lines) => lines.map((line) => `${line.replace(/\.$/, "")}. `);
  const [first, second] = groups.filter((lines) => lines.length).map(sentences);
  const whole = html("ul", {}, groups.flat().map((line) => html("li", {}, line)));
  const more = html("button", { class: "link", id: "whole-effect", onclick: () => showDialog(label, whole) }, w.details);
  tell(html("span", { class: "effect" }, html("b", {}, `${label.replace(/\.$/, "")}. `), first), second && html("span", { class: "effect help" }, second));
  if (second || first.length > 1) byId("status").append(more);
}

function tellRereading(effect) {
  const label = format(w.reread, { files: state.reread.join(", ") });
  if (effect) tellEffect(label, effect);
  else tell(`${label}.`);
}

function complain(refusal) {
  if (!(refusal instanceof Refusal)) throw refusal;
  // The bar already says which file changed, and what that did.
  if (refusal.kind === "stale" && state.reread) return showDialog(w.not_done, html("p", {}, refusal.message));
  tell(refusal.message);
  byId("status").classList.add("fault");
}
