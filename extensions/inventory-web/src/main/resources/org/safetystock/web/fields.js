// Fields for the options of a plan. Each is saved by itself, and then says how it was understood.
import { button, h } from "./dom.js";
import { checkBox, choose, list, refusalOf, textBox } from "./drafts.js";
import { save, setting, store } from "./store.js";
import { flagOf, flagWords, plain } from "./words.js";

/** A field's label, control and remarks. The control is made from the attributes that tie them together. */
export function labelled(field, control, { hint, understood, tag, below, look }) {
  const id = encodeURIComponent(field.id);
  return h("div.field", { key: id, class: look },
    h("label", { for: id }, field.label, tag && h("span.tag", tag)),
    control({ id, "aria-describedby": `${id}-hint` }), below, refusalOf(field.id),
    h("small", { id: `${id}-hint` }, understood && !store.drafts.has(field.id) && h("b.understood", `Read as ${understood}. `), hint));
}

const lines = (text) => text.split("\n").filter((line) => line.trim());

/** Where a flag's values come from and go to, unless its field is told otherwise. */
const inSettings = (name) => ({
  id: name,
  values: setting(name),
  understood: store.state.understood[name],
  send: (values) => save({ [name]: values }),
  tag: store.state.plan?.missing.some((term) => flagOf(term.name) === name) ? "needed"
    : store.state.plan?.columns.some((role) => flagOf(role) === name) && "where your files have none",
});

/** The field of a flag; nothing if this build has no such flag. */
export function field(name, own = {}) {
  const flag = store.form.flags.find((each) => each.name === name);
  if (!flag) return null;
  const { id, label, values, send, answers, example, placeholder, usual = [], ...remarks } = { ...inSettings(name), ...flagWords(name), ...own };
  const typed = { id, label, saved: values.join("\n"), send: (text) => send(lines(text)) };
  const choices = answers ?? (flag.label.includes("|") && [["", "Not set"], ...flag.label.split("|").map((word) => [word, word])]);
  const control = (more) => (choices ? list(typed, choices, more)
    : !flag.label ? checkBox(typed, more)
      : textBox(typed, { placeholder: placeholder ?? (example ? `such as ${example}` : ""), ...more }, flag.repeats ? "textarea" : "input"));
  const below = usual.length > 0 && h("div.kinds", usual.map(([value, text = value]) =>
    button("tab", text, () => choose(typed, value), { "aria-pressed": value === typed.saved })));
  return labelled(typed, control, { ...remarks, hint: remarks.hint ?? plain(flag.help), below, look: !flag.label && "switch" });
}
