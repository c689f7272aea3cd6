// Typed text stays in its field, on any screen, until the server has taken it or the user takes it back.
import { button, h } from "./dom.js";
import { Refusal } from "./server.js";
import { draw, store } from "./store.js";
import { plain } from "./words.js";

async function commit(id, insists) {
  const draft = store.drafts.get(id);
  if (!draft || draft.isSent) return;
  draft.isSent = true;
  try {
    await draft.send(draft.text, insists);
    // The user may have typed on.
    if (store.drafts.get(id) === draft) store.drafts.delete(id);
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure;
    draft.refusal = failure;
  }
  draw();
}

export const commitAll = () => [...store.drafts.keys()].forEach((id) => commit(id));

function type({ id, label, send, link = location.hash }, text) {
  store.drafts.set(id, { id, label, send, text, link });
  draw();
}

export function discard(id) {
  store.drafts.delete(id);
  draw();
}

/** Gives a field a value at once. A field is its id, its label, its saved text, how to send another, and perhaps where to mend it. */
export function choose(field, text, insists) {
  type(field, text);
  return commit(field.id, insists);
}

const shown = ({ id, saved }) => ({
  "data-id": id,
  value: store.drafts.get(id)?.text ?? saved,
  "aria-invalid": store.drafts.get(id)?.refusal && "true",
  onblur: () => commit(id),
});

/** A box that is saved on Enter or when it is left, and restored by Escape. */
export const textBox = (field, more, tag = "input") => h(tag, {
  ...shown(field),
  autocomplete: "off",
  oninput: ({ target }) => type(field, target.value),
  onkeydown: ({ key }) => {
    if (key === "Escape") discard(field.id);
    if (key === "Enter" && tag === "input" && store.drafts.has(field.id)) choose(field, store.drafts.get(field.id).text);
  },
  ...more,
});

let pause;

/** Arrow keys pass over other answers on their way, so a choice is saved after a pause. */
export function list(field, answers, more) {
  const attributes = shown(field);
  const all = answers.some(([own]) => own === attributes.value) ? answers : [...answers, [attributes.value, attributes.value]];
  const onchange = ({ target }) => {
    type(field, target.value);
    clearTimeout(pause);
    pause = setTimeout(() => commit(field.id), 400);
  };
  return h("select", { ...attributes, onchange, ...more }, all.map(([value, text]) => h("option", { value }, text)));
}

export const checkBox = (field, more) => h("input", {
  type: "checkbox", "data-id": field.id, checked: shown(field).value === "true", ...more,
  onchange: ({ target }) => choose(field, target.checked ? "true" : ""),
});

/** Why a field is not saved, and the ways out. */
export function refusalOf(id) {
  const draft = store.drafts.get(id);
  const focused = (act) => () => {
    document.querySelector(`[data-id="${CSS.escape(id)}"]`)?.focus();
    return act();
  };
  return draft?.refusal && h("div.problem", { role: "alert" }, h("span", plain(draft.refusal.message)), h("span.actions",
    draft.refusal.choices.map(({ label, value, insists }) => button("button", label, focused(() => choose(draft, value, insists)))),
    draft.refusal.status !== 400 && !draft.refusal.choices.length && button("button", "Save it now", focused(() => choose(draft, draft.text))),
    button("link", "Take it back", focused(() => discard(id)))));
}

export const refused = () => [...store.drafts.values()].filter(({ refusal }) => refusal);
