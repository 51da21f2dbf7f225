// The form of settings, which the server makes from the rule base.

const GROUPS_OPEN_AT_FIRST = 3;

/** A table is typed as rows of numbers, or as the name of a file. */
function tableFrom(text) {
  const rows = text.split("\n").map((line) => line.trim().split(/\s*;\s*|,?\s+/).map(pointed)).filter(([first]) => first);
  return rows.length === 1 && /\p{L}/u.test(text) ? text : rows;
}

async function setSetting(field, value, scope = scopeKey) {
  const { key, label: text, unit, words, columns: table } = field;
  const told = !value ? w.cleared : table.length ? w.table : `${words[value] ?? localised(value)} ${unit}`.trim();
  const listed = value && field.listed && value.split(/[\s,;]+/).filter(Boolean);
  const stated = value && table.length ? tableFrom(value) : listed || pointed(inKeyUnit(value, field)) || null;
  return edit(inScope(`${text}: ${told}`, scopeOf(scope)), () => stating(scope, { [key]: stated })).catch((refusal) => {
    if (refusal.brief?.toLowerCase().startsWith(key)) refusal.brief = text + refusal.brief.slice(key.length);
    throw refusal;
  });
}

/** For what is dragged, which may state several keys at once. */
function setSettings(values, scope) {
  const said = (value, conversion) => `${localised(inWellUnit(value, conversion))} ${conversion?.unit ?? ""}`.trim();
  const told = Object.entries(values).map(([key, value]) => `${state.settingLabels[key]}: ${said(value, state.conversions[key])}`).join("; ");
  return edit(inScope(told, scopeOf(scope)), () => stating(scope, values));
}

function settingRow(field) {
  const { key, label: text, unit, words, columns: table, stated, bears, applies, inForce, inForceOf, origins, reasons, conversion } = field;
  const [name, scope] = [`setting ${key}`, scopeKey];
  const commit = (value) => setSetting(field, value, scope);
  const input = control(name, {
    value: localised(inWellUnit(stated, conversion)), words, commit, blank: "—", id: name, "aria-describedby": `about ${name}`,
    lines: table.length ? 3 : undefined,
    placeholder: table.length ? table.join("  ") : field.range,
  });
  const standing = inForce ? [html("b", { title: capitalised(inForceOf) }, inForce), ` · ${origins.join("; ")}`] : w.not_set;
  const hint = applies && format(w.applies, { when: applies.charAt(0).toLowerCase() + applies.slice(1) });
  return html("div", { class: `field${stated ? " stated" : ""}${table.length ? " table" : ""}`, "data-key": key },
    html("label", { for: name, title: `${key}\n${hint}` }, text, unit && html("span", { class: "unit" }, `, ${unit}`)),
    input,
    stated ? crossButton(w.clear, () => attempt(name, () => (forgetTyping(name), commit("")))) : html("span"),
    html("p", { class: "help in-force", id: `about ${name}` }, standing),
    !bears && hint && html("p", { class: "help applies" }, hint),
    html("p", { class: "help more" }, html("code", {}, key), [conversion && format(w.stored_in, conversion), field.range, hint, ...reasons.slice(0, 2)].filter(Boolean).map((said) => ` · ${said}`)),
    faultLine(name));
}

function settingGroups(groups) {
  const wanted = (typed.get("find-setting") ?? "").toLowerCase().split(/\s+/).filter(Boolean);
  const among = (keep) => groups.map((group) => ({ ...group, fields: group.fields.filter((field) => keep(field, group)) })).filter(({ fields }) => fields.length);
  const bears = (field) => field.bears || Boolean(field.stated);
  const heading = ({ label: text, fields }) => {
    const count = fields.filter(({ stated }) => stated).length;
    return [text, count > 0 && html("small", { class: "count" }, format(w.stated_count, { count }))];
  };
  if (wanted.length) {
    const found = among((field, group) => wanted.every((word) => `${field.key} ${field.label} ${group.label}`.toLowerCase().includes(word)));
    found.sort((one, other) => other.fields.some(bears) - one.fields.some(bears));
    return found.length ? found.map((group) => [html("h3", {}, group.label), group.fields.map(settingRow)]) : html("p", { class: "help" }, w.nothing_found);
  }
  const others = among((field) => !bears(field));
  return [
    among(bears).map((group, at) => fold(`group ${group.name}`, heading(group), at < GROUPS_OPEN_AT_FIRST, group.fields.map(settingRow))),
    others.length > 0 && fold("idle", html("i", {}, w.other_settings), false,
      html("p", { class: "help" }, w.other_settings_help),
      others.map((group) => fold(`idle ${group.name}`, group.label, false, group.fields.map(settingRow)))),
  ];
}

tabs.settings = {
  scoped: true,
  async draw(element) {
    const scope = scopeKey;
    const answer = await part("settings", scope);
    if (!answer || scope !== scopeKey) return;
    const list = html("div", {}, settingGroups(answer.groups));
    const search = control("find-setting", { type: "search", placeholder: w.find_setting, "aria-label": w.find_setting });
    search.addEventListener("input", () => redraw(list, settingGroups(answer.groups)));
    redraw(element, search, list);
  },
};
