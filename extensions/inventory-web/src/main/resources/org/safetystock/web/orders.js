// Placing today's orders, and the list of those that were placed.
import { button, counted, date, h, heading, notice, paging, tab } from "./dom.js";
import { discard, refused } from "./drafts.js";
import { field } from "./fields.js";
import { documents, lastChange, orderLink, standing } from "./order.js";
import { saveAs } from "./products.js";
import { look, post, postAsShown, save, setting, store } from "./store.js";
import { plain } from "./words.js";

const LISTS = { open: "Open", late: "Late", seems: "Seem received", all: "Last 12 months" };

const query = () => ({ show: "open", ...store.views.orders });

export const needs = () => ["orders", query()];

function placeButton(look, label, supplier, more) {
  // What is placed is the whole plan that this screen shows, with everything that was typed.
  const disabled = store.state.plan.status !== "DONE" || store.drafts.size > 0;
  return button(look, label, postAsShown("place", { supplier }), { disabled, ...more });
}

function supplierRow({ name, items, value }) {
  const seeLines = () => (store.views.plan = { show: "orders", supplier: name });
  return h("tr", { key: name }, h("th", { scope: "row" }, name || "No supplier"),
    h("td.number", h("a", { href: "#plan", onclick: seeLines }, counted(items, "item"))), h("td.number", value),
    h("td.number", placeButton("button", "Place", name, { "aria-label": `Place the order of ${name || "no supplier"}` })));
}

function notDue(waiting) {
  if (setting("--order-anyway").length) {
    return notice("Suppliers' order days are set aside until the next export.", button("link", "Keep to them", () => save({ "--order-anyway": [] })));
  }
  const days = [...new Set(waiting.map(({ nextOrder }) => nextOrder))].sort();
  const names = (day) => waiting.filter(({ nextOrder }) => nextOrder === day).map(({ name }) => name || "No supplier").join(", ");
  return days.length > 0 && notice(`Not due today. ${days.map((day) => `${date(day)}: ${names(day)}.`).join(" ")}`,
    button("link", "Order today anyway", () => save({ "--order-anyway": ["yes"] })));
}

function toPlace(plan, lastPlan) {
  const { status } = store.state.plan ?? {};
  if (!plan) return h("p.about", status === "RUNNING" ? "Making the plan…" : ["There is no plan to place. ", h("a", { href: "#plan" }, "See why"), "."]);
  if (!plan.day) return [h("p", "Orders need a date, and the files give none."), h("div.fields", field("--as-of", { usual: [["today", "Today"]] }))];
  const due = plan.suppliers.filter(({ items }) => items);
  return [
    refused().map(({ id, label, text, link }) => h("p.problem", `Nothing can be placed while “${label}” holds “${text}”, which is not saved. `, 
      h("a", { href: link }, "Mend it"), " or ", button("link", "take it back", () => discard(id)), ".")),
    status === "CANCELLED" && notice("The plan was not finished.", button("link", "Plan again", () => post("restart"))),
    plan.leftOut.map((text) => h("p.warning", plain(text))),
    notDue(plan.waiting),
    due.length > 0 && h("div.list", h("table.due", h("tbody", due.map(supplierRow)))),
    h("p.actions", due.length ? placeButton("button.primary", `Place ${due.length > 1 ? `all ${due.length}` : "it"}${plan.orderValue && `, for ${plan.orderValue}`}`)
      : lastPlan === plan.day ? h("span", "Nothing more is to be ordered today.")
        : [h("span", "Nothing is to be ordered today."), placeButton("button", "Record the plan and its deliveries")],
    status === "RUNNING" && h("small", "Updating…")),
  ];
}

const orderRow = (order) => h("tr", { key: order.number },
  h("th", { scope: "row" }, orderLink(order.number), h("small", [order.supplier, order.location].filter(Boolean).join(" · "))),
  h("td", { "data-label": "Ordered" }, date(order.ordered)), h("td", { "data-label": "Due" }, date(order.due)),
  h("td.number", { "data-label": "To come" }, order.value), h("td.urgent", standing(order)), h("td.wide", h("div.actions", documents(order, "link"))));

export function view({ plan, book }) {
  const { show } = query();
  const { lastPlan, lastPlaced } = book;
  return [
    heading("Orders", "Placing gives each order its number and its documents. Sending them is up to you.",
      lastPlaced > 0 && button("button", `Download the ${counted(lastPlaced, "order")} of ${date(lastPlan)}`,
        () => saveAs(`purchase-orders-${lastPlan}.zip`, "documents", { day: lastPlan }))),
    lastChange(book),
    h("section.card.placing", h("h2", plan?.day ? `To place on ${date(plan.day)}` : "To place"), toPlace(plan, lastPlan)),
    h("section.card.lines.placed", { "aria-label": "Placed orders" },
      h("div.toolbar", h("h2", "Placed"), h("div.tabs", Object.entries(LISTS).map(([name, label]) =>
        tab(label, book.counts[name], name === show, () => look("orders", { show: name, page: 0 }))))),
      book.rows.length ? h("table", h("thead", h("tr", ["Order", "Ordered", "Due", "To come", "Status", "Documents"].map((label) =>
        h("th", { scope: "col", class: label === "To come" && "number" }, label)))), h("tbody", book.rows.map(orderRow)))
        : h("p.paging", "No order is in this list."),
      paging(book, (page) => look("orders", { page }))),
  ];
}
