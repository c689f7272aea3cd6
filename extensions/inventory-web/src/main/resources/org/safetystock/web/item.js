// One item: the report's own view of it, under the fields for the buyer's edits.
import { button, h, reported } from "./dom.js";
import { list, textBox } from "./drafts.js";
import { labelled } from "./fields.js";
import { withoutPlan } from "./questions.js";
import { edit, linkTo, termField } from "./rows.js";
import { look, store } from "./store.js";
import { renamed, STATUSES } from "./words.js";

const TARGETS = [["service_level", "Service level"], ["fill_rate", "Fill rate"]];

function editor(item) {
  const { edits, usual, understood } = item;
  const terms = TARGETS.map(([term]) => term);
  const aim = terms.find((term) => term in edits) ?? store.views.item?.aim ?? terms.find((term) => term in usual) ?? terms[0];
  const aimAt = (term, text) => edit(item, { service_level: "", fill_rate: "", [term]: text });
  const text = (term, field, placeholder) => labelled(field, (more) => textBox(field, { placeholder, ...more }), { understood: understood[term] });
  const choice = (field, answers) => labelled(field, (more) => list(field, answers, more), {});
  const usualStatus = usual.status ?? "active";
  return h("section.card.editor", { "aria-label": "Change this item" },
    h("div.row",
      choice({ ...termField(item, "aim", "Aim for", aim), send: (term) => look("item", { aim: term }).then(() => aim in edits && aimAt(term, edits[aim])) }, TARGETS),
      text(aim, { ...termField(item, aim, "Target"), send: (typed) => aimAt(aim, typed) }, usual[aim] ?? "least cost"),
      text("lead_time", termField(item, "lead_time", "Lead time"), /^[\d.]+$/.test(usual.lead_time) ? `${Number(usual.lead_time)} days` : usual.lead_time),
      choice({ ...termField(item, "status", "Status", edits.status ?? usualStatus), send: (status) => edit(item, { status: status === usualStatus ? "" : status }) }, STATUSES),
      text("order_override", termField(item, "order_override", "Order today"), item.order)),
    h("div.notice", h("small", "A quantity holds for this day's plan only. The other changes stay for later plans."),
      Object.keys(edits).length > 0 && button("link", "Undo my edits", () => edit(item, Object.keys(edits).map((term) => [term, ""])))));
}

export const needs = ({ plan }, query) => plan?.shown && ["item", { ...Object.fromEntries(query), pass: store.views.plan?.pass }];

/** Back in the list, the work goes on at this item's page. */
export function drawn(item) {
  if (item?.page !== undefined) store.views.plan.page = item.page;
}

export function view(item) {
  if (!item) return withoutPlan("Item");
  const [title, rest] = item.html.split(/(?<=<\/header>)/);
  const step = (label, [row] = []) => row && h("a", { href: linkTo(row) }, label);
  const inPageWords = (made) =>
    made.querySelectorAll(".prose li, .warning, figcaption").forEach(({ lastChild }) => (lastChild.textContent = renamed(lastChild.textContent)));
  return [
    h("nav", { "aria-label": "Items" }, h("a", { href: "#plan", id: "back" }, "← The plan"), step("Previous", item.before), step("Next", item.after)),
    h("div", reported(title)), editor(item), h("article", reported(rest, inPageWords)),
  ];
}
