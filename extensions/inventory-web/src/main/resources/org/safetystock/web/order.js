// One placed order: its documents, and what has become of each line.
import { button, counted, date, h, heading, notice, once } from "./dom.js";
import { refusalOf, textBox } from "./drafts.js";
import { labelled } from "./fields.js";
import { saveAs } from "./products.js";
import { itemLink } from "./rows.js";
import { get } from "./server.js";
import { look, post, postAsShown, store } from "./store.js";
import { capital, plain } from "./words.js";

const FORMATS = { pdf: "PDF", xlsx: "Excel", csv: "CSV" };
const STATUSES = { in_doubt: "Has it come?", partly_received: "Partly received", seems_received: "Seems received" };

const linkTo = (number) => `#order?${new URLSearchParams({ number })}`;
export const orderLink = (number) => h("a", { href: linkTo(number), "data-id": linkTo(number) }, number);

export const documents = ({ number, documents: names }, look) => Object.entries(FORMATS).map(([ending, label]) => {
  const name = names.find((each) => each.endsWith(`.${ending}`));
  return name && button(look, label, () => saveAs(name, "document", { number, name }), { "aria-label": `${label} of ${number}` });
});

export const standing = ({ open, late, seems, doubts, cancelled }) => [
  cancelled ? "Cancelled" : open ? `${counted(open, "line")} open` : seems ? "None open" : "Received",
  late > 0 && h("b.attention", ` · ${late} late`), seems > 0 && h("b.adjusted", ` · ${seems} ${seems === 1 ? "seems" : "seem"} received`),
  doubts > 0 && h("b.adjusted", ` · ${doubts} in doubt`),
];

export const lastChange = (book) => book.lastChange && notice(`Last change: ${book.lastChange}.`, button("link", "Undo", postAsShown("undo")));

export const needs = (state, query) => ["order", { number: query.get("number") }];

const dayOf = (order) => store.views.order?.[order.number] ?? order.today;
const change = (order, edit, sku, value = "") => post("change-order", { number: order.number, sku, edit, on: dayOf(order), dated: Boolean(store.views.order?.[order.number]) },
  new URLSearchParams({ value }));

function row(order, line) {
  const { sku, status } = line;
  const isOpen = line.open !== "0";
  const fields = [["QUANTITY", "Ordered", line.quantity], ["DUE", "Due", date(line.due)], ["RECEIVE", "Came", ""]].map(([edit, title, saved]) => ({
    id: `${order.number} ${sku} ${edit}`, title, label: `${title}: ${sku}`, saved, send: (text) => text.trim() && change(order, edit, sku, text),
  }));
  const cell = (field, isShown, more) => h("td.number", { "data-label": field.title }, isShown ? textBox(field, { class: "quantity", "aria-label": field.label, ...more }) : field.saved);
  const act = (label, edit, value) => button("link", label, once(() => change(order, edit, sku, value)), { "aria-label": `${label}: ${sku}` });
  return [
    h("tr", h("th", { scope: "row" }, itemLink(line), " ", h("span.what", line.description),
      h("small", h(line.seems ? "b.adjusted" : "span", STATUSES[status] ?? capital(status)), line.late && h("b.attention", " · late"))),
    cell(fields[0], status !== "cancelled", { inputmode: "decimal" }), cell(fields[1], isOpen, { class: "day" }),
    h("td.number", { "data-label": "Received" }, line.received), cell(fields[2], isOpen || line.seems, { inputmode: "decimal" }),
    h("td.wide", h("div.actions", (isOpen || line.seems) && act("All came", "RECEIVE"), line.seems && act("Nothing came", "RECEIVE", "0"), isOpen && act("Cancel", "CANCEL")))),
    fields.map(({ id }) => refusalOf(id) && h("tr.refusal", h("td", { colspan: 6 }, refusalOf(id)))),
  ];
}

function wholeOrder(order) {
  const box = (field, hint) => labelled(field, (more) => textBox(field, more), { hint });
  const setDay = async (text) => look("order", { [order.number]: await get("day", { text }) });
  return h("section.card.editor", h("div.row",
    box({ id: `${order.number} on`, label: "Day of the delivery", saved: date(dayOf(order)), send: setDay }, "For what you receive below. A day that you type also measures the lead time."),
    order.open > 0 && box({ id: `${order.number} due`, label: "New due date", saved: "", send: (text) => text.trim() && change(order, "DUE", undefined, text) }, "For all open lines.")),
  h("p.actions", button("button.primary", "Receive the whole order", once(() => change(order, "RECEIVE"))), order.open > 0 && button("button", "Cancel what is open", once(() => change(order, "CANCEL")))));
}

export const view = (order) => [
  h("nav", { "aria-label": "Orders" }, h("a", { href: "#orders" }, "← All orders")),
  heading(order.number, [[order.supplier, order.location, order.ordered && `ordered on ${date(order.ordered)}`, order.total].filter(Boolean).join(" · "), " · ", standing(order)],
    h("div.actions", documents(order, "button"))),
  order.warning && h("p.warning", plain(order.warning)),
  lastChange(order),
  order.seems > 0 && notice("Stock and sales show that some of this has come, and the plan counts it so. If that is wrong, say what came."),
  order.doubts > 0 && notice("Stock and sales cannot tell whether some of this has come. It counts as on order until you say."),
  (order.open > 0 || order.seems > 0) && wholeOrder(order),
  h("section.card.lines.placed", { "aria-label": "Lines" }, h("table",
    h("thead", h("tr", ["Item", "Ordered", "Due", "Received", "Came", "Actions"].map((label, i) => h("th", { scope: "col", class: i > 0 && i < 5 && "number" }, label)))),
    h("tbody", order.lines.map((line) => row(order, line))))),
];
