// The boxes that files are dropped on.
import { button, folded, h, heading, notice, number, someOf } from "./dom.js";
import { fileCard } from "./preview.js";
import { failure } from "./questions.js";
import { Refusal } from "./server.js";
import { complain, post, postAsShown, store } from "./store.js";
import { isSetUp } from "./terms.js";
import { kindWords, plain } from "./words.js";

const STEPS = [
  ["Drop the files", "See how they were read, and correct a column if need be."],
  ["Answer three questions", "How often you order, how long delivery takes, and what service you want."],
  ["Work through the plan", "Exceptions come first. Change what you know better."],
  ["Place the orders", "They are remembered. Next week, drop the new export."],
];

/** Each file is taken or refused by itself. Whichever is taken first replaces the old ones. */
async function upload(kind, files, old) {
  const limit = store.form.uploadLimit;
  store.troubles = [];
  if (files.length > 1 && !kind.many) throw new Refusal(`“${kindWords(kind)[0]}” takes one file`);
  for (const file of files) {
    if (file.size > limit) complain(new Refusal(`${file.name} is larger than the limit of ${number(limit / 2 ** 20)} MB: pack it as a zip`));
    else await post("upload", { kind: kind.name, name: file.name, replaces: old.map(({ id }) => id).join("\n") }, file).catch(complain);
  }
}

const chooser = (kind, look, label, id, old) => h(`label.${look}`, h("input.unseen", {
  type: "file", multiple: kind.many, "aria-label": `${kindWords(kind)[0]}: ${label}`, "data-id": `${kind.name}-${id}`,
  onchange: ({ target }) => {
    const files = [...target.files];
    // Otherwise a refused file could not be chosen again once it is mended.
    target.value = "";
    return upload(kind, files, old);
  },
}), label);

function box(kind, given) {
  const [title, about] = kindWords(kind);
  return h("section.drop", {
    key: kind.name, class: given.length > 0 && "given", "data-box": kind.name,
    ondragover: ({ currentTarget }) => currentTarget.toggleAttribute("data-over", true),
    ondragleave: ({ currentTarget }) => currentTarget.removeAttribute("data-over"),
    ondrop: (event) => {
      event.preventDefault();
      event.currentTarget.removeAttribute("data-over");
      return upload(kind, [...event.dataTransfer.files], given);
    },
  },
  h("h2", title, !given.length && kind.name !== "history" && h("span.tag", "optional")),
  given.length ? h(given.some(({ problem }) => problem) ? "p" : "p.names", someOf(given.map(({ name }) => name))) : h("p", about),
  h("div.actions", chooser(kind, "button", given.length ? "Replace" : "Choose a file", "file", given),
    given.length ? kind.many && chooser(kind, "link", "Add one", "add", []) : h("small", "or drop it here")));
}

function top(files) {
  const { example, plan } = store.state;
  if (!files.length) {
    return heading("What should you order today?", "Drop your sales export to find out. Your files stay on this computer.",
      button("button.primary", "Try the example", () => post("example", { show: true }).then(() => (location.hash = "plan"))));
  }
  return heading(example ? "The example's files" : "Your files", `Check what each column was taken for.${example ? "" : " Next time, drop the new export in its place."}`,
    plan && h("a.button.primary", { href: isSetUp() ? "#plan" : "#terms" }, isSetUp() ? "See the plan" : "Next: three questions"));
}

export const needs = () => ["files"];

export function view({ files, together, removed }) {
  const { plan, example } = store.state;
  const { kinds, uploadLimit } = store.form;
  const used = files.filter(({ waits }) => !waits);
  const boxOf = (kind) => box(kind, used.filter((file) => file.kind === kind.name));
  const first = kinds.filter(({ name }) => used.some(({ kind }) => kind === name) || ["history", "items", "orders"].includes(name));
  return [
    top(files),
    files.filter(({ waits }) => waits).map(fileCard),
    removed.length > 0 && notice(`No longer used: ${someOf(removed)}.`, button("link", "Undo", postAsShown("put-back"))),
    plan?.status === "FAILED" && !plan.read && !used.some(({ problem }) => problem) && failure(plan.errors),
    // A file that was dropped on the example would be mixed with it, and not kept.
    !example && [
      h(files.length ? "div.drops" : "div.drops.first", first.map(boxOf)),
      folded("more", "More kinds of files", false, h("div.drops", kinds.filter((kind) => !first.includes(kind)).map(boxOf)),
        h("p.about", `A file may have up to ${number(uploadLimit / 2 ** 20)} MB.`)),
      !files.length && h("ol.steps", STEPS.map(([title, text]) => h("li", h("b", title), text)))],
    together.map(({ summary, warnings }) => [notice(`Together: ${summary.replace(/ \((?!.*: \d).*\)$/, "")}`), warnings.map((text) => h("p.warning", plain(text)))]),
    used.map(fileCard),
  ];
}
