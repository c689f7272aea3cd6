// One file: its first rows, what was made of them, and the answers that belong to it.
import { button, counted, folded, h } from "./dom.js";
import { list, refusalOf } from "./drafts.js";
import { field } from "./fields.js";
import { post, store, withValues } from "./store.js";
import { capital, flagsIn, kindWords, plain, roleWords, withoutAdvice } from "./words.js";

const kindNamed = (name) => store.form.kinds.find((kind) => kind.name === name);

/** The lists above the columns answer these. */
const BY_ROLE = /^--(map|(sku|date|quantity)-column)$/;

function roleList(file, { text, role }, i) {
  const kind = kindNamed(file.kind);
  const given = file.roles[i + 1] ?? (Object.hasOwn(file.roles, text) ? file.roles[text] : undefined);
  const saved = given ?? role ?? "?";
  const terms = kind.takesTerms ? store.form.terms.toSorted((a, b) => roleWords(a).localeCompare(roleWords(b))) : [];
  const answers = [...new Set([...kind.roles, "", ...terms, saved])].filter((own) => own !== "?").map((own) => [own, roleWords(own)]);
  const label = `Role of ${text || `column ${i + 1}`}`;
  const id = `${file.id} ${i}`;
  const send = (chosen) => post("role", { file: file.id, column: i + 1, header: text, role: chosen });
  return h("td", list({ id, label, saved, send }, [...(given !== undefined || saved === "?" ? [["?", "Find out"]] : []), ...answers],
    { "aria-label": label, class: saved && saved !== "?" && "used" }), refusalOf(id));
}

const table = (label, head, rows) =>
  h("div.scroll", { tabindex: 0, role: "region", "aria-label": label }, h("table.preview", h("thead", head), h("tbody", rows)));

function rows(file) {
  const { name, columns, understood = [] } = file;
  const roles = [...new Set(understood.flatMap(Object.keys))];
  return h("div.readings",
    table(`${name}, as written`,
      [!file.likely && h("tr", columns.map((column, i) => roleList(file, column, i))), h("tr", columns.map(({ text }, i) => h("th", { scope: "col" }, text || `Column ${i + 1}`)))],
      file.rows.map((row) => h("tr", columns.map(({ role }, i) => h(role === "" ? "td.unused" : "td", row[i]))))),
    roles.length > 0 && folded("understood", "The first rows, as understood", file.kind === "history",
      table(`${name}, as understood`, h("tr", roles.map((role) => h("th", { scope: "col" }, roleWords(role)))),
        understood.map((row) => h("tr", roles.map((role) => h("td", row[role])))))));
}

const answerField = (file) => (flag) => field(flag, {
  id: `${file.id} ${flag}`, values: file.flags[flag] ?? [], understood: "",
  send: (values) => post("answer", { file: file.id }, withValues({ [flag]: values })),
  ...(flag === "--sheet" && file.sheets?.length > 1 && { answers: [["", "Choose"], ...file.sheets.map((sheet) => [sheet, sheet])], hint: "" }),
});

function otherKind(file) {
  const [own, likely] = [file.kind, file.likely].map((kind) => kindWords(kindNamed(kind))[0]);
  const confirm = (kind) => () => post("confirm", { file: file.id, kind });
  return h("div.warning", h("p", `This looks like a file for “${likely}”, but it was dropped on “${own}”.`),
    h("p.actions", button("button.primary", `Use it as “${likely}”`, confirm(file.likely)), button("button", `It is “${own}”`, confirm(file.kind))));
}

export function fileCard(file) {
  const { id, name, summary, problem, waits, warnings = [], leftOut = [] } = file;
  const kind = kindNamed(file.kind);
  const flags = kind.roles.length ? kind.flags.filter((flag) => !BY_ROLE.test(flag) || file.flags[flag]) : [];
  const named = problem ? flagsIn(problem) : [];
  const asked = flags.filter((flag) => named.includes(flag));
  const inFile = (text) => (text.startsWith(`${name}: `) ? text.slice(name.length + 2) : text);
  return h("section.card.file", { key: id, class: (waits || problem) && "question", "data-file": name },
    h("div.notice", h("h2", `${kindWords(kind)[0]}: ${name}`, waits && h("span.tag", "not used yet")),
      !store.state.example && button("link", "Remove", () => post("remove", { file: id }), { "aria-label": `Remove ${name}` })),
    file.likely ? otherKind(file) : problem ? h("p", withoutAdvice(inFile(problem))) : h("p.about", summary && inFile(summary).replace(/ \((?!.*: \d).*\)$/, "")),
    (named.some((flag) => BY_ROLE.test(flag)) || (problem && file.columns?.every(({ text }) => !text))) && h("p", "Say what each column holds, in the list above it."),
    asked.length > 0 && h("div.fields", asked.map(answerField(file))),
    warnings.map((warning) => h("p.warning", plain(inFile(warning)))),
    file.columns?.length > 0 && kind.roles.length > 0 && rows(file),
    leftOut.length > 0 && folded("left", `Left out: ${counted(leftOut.length, "part")}`, false, h("ul", leftOut.map((part) => h("li", capital(part))))),
    flags.length > 0 && !file.likely && folded("answers", Object.keys(file.flags).length ? "Your answers for this file" : "Was something misread?", Object.keys(file.flags).length,
      h("div.fields", flags.filter((flag) => !asked.includes(flag)).map(answerField(file)))));
}
