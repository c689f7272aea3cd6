// The worklist: totals, orders by supplier, and the items with the exceptions first.
import { arrowsAmong, button, counted, date, folded, h, heading, notice, number, paging, tab, tile } from "./dom.js";
import { withoutPlan } from "./questions.js";
import { table } from "./rows.js";
import { look, post, store } from "./store.js";
import { isSetUp } from "./terms.js";
import { plain } from "./words.js";

const LISTS = { todo: "To do", exceptions: "Exceptions", orders: "Orders", edited: "Edited", changed: "What changed", all: "All" };

const query = () => ({ show: "", kind: "", search: "", sort: "urgent", ...store.views.plan });

/** The server keeps a list's order for as long as its pass has the same name. */
const newPass = () => ({ pass: crypto.randomUUID(), page: 0 });
const ask = (changes) => look("plan", { ...newPass(), ...changes });

export function enter(from) {
  if (from !== "item") store.views.plan = { ...store.views.plan, ...newPass() };
}

export const needs = ({ plan }) => plan?.shown && ["list", { ...query(), pass: (store.views.plan ??= newPass()).pass }];

function tiles(list) {
  const suppliers = list.suppliers.filter(({ name, items }) => name && items).length;
  return h("dl.tiles",
    list.knowsStock ? tile("To order today", number(list.due), `of ${counted(list.items, "item")}${suppliers ? `, from ${counted(suppliers, "supplier")}` : ""}`)
      : tile("Planned", number(list.items - list.failed), `of ${counted(list.items, "item")}`),
    tile("Value of the orders", list.orderValue, list.unpriced ? `leaves out ${counted(list.unpriced, "item")} without a cost` : "at unit cost"),
    tile("Exceptions", number(list.exceptions), list.failed ? `${number(list.failed)} of them not planned` : "items that need a look"),
    tile("Average stock", list.stockValue, "once the plan has taken hold"));
}

const notices = ({ knowsStock, due, waiting, oldQuantities, warnings }) => [
  !knowsStock && notice("These are the levels to reorder at, or to order up to. To see what to order today, add an item list with the stock on hand.", h("a", { href: "#files" }, "Add it")),
  knowsStock && !isSetUp() && notice("This plan does not know how often you order, so its orders may not last.", h("a", { href: "#terms" }, "Say how often")),
  !due && waiting.length > 0 && notice(`No supplier is due today. The next order day is ${date(waiting.map(({ nextOrder }) => nextOrder).sort()[0])}.`, h("a", { href: "#orders" }, "See who is next")),
  oldQuantities > 0 && notice(`Quantities that you typed for another day's plan are not used (${counted(oldQuantities, "item")}).`,
    button("link", "Remove them", () => post("remove-old-quantities"))),
  store.state.plan.status === "CANCELLED" && notice("The other rows may not yet show what your edits do to them.", button("link", "Plan again", () => post("restart"))),
  warnings.length > 0 && folded("warning", `${counted(warnings.length, "thing")} to check`, false, h("ul", warnings.map((text) => h("li", plain(text))))),
];

/** There may be hundreds, so Tab stops at one of them, and the arrows lead to the others. */
function suppliers(list, chosen) {
  const stop = list.suppliers.find(({ name }) => name === chosen)?.name;
  const entry = (supplier, name, { items, value, exceptions }) => h("li", { key: `${supplier === undefined} ${name}` },
    button("supplier", [h("b", name), h("span", value), h("small", items ? counted(items, "item") : "no order", exceptions > 0 && h("span.attention", ` · ${counted(exceptions, "exception")}`))],
      () => ask({ supplier }), { "aria-pressed": chosen === supplier, tabindex: stop === supplier ? 0 : -1 }));
  return (list.suppliers.some(({ name }) => name) || chosen !== undefined) && h("section.card.suppliers", h("h2", "Orders by supplier"),
    h("ul", { onkeydown: arrowsAmong("button") }, entry(undefined, "All suppliers", { items: list.due, value: list.orderValue }),
      list.suppliers.map((supplier) => entry(supplier.name, supplier.name || "No supplier", supplier))));
}

function lines(list, asked) {
  const kinds = Object.entries({ ...(asked.kind && { [asked.kind]: 0 }), ...list.kinds }).sort((a, b) => b[1] - a[1]);
  const turnTo = async (page) => {
    await look("plan", { page });
    document.querySelector(".lines tbody a")?.focus({ preventScroll: true });
    document.querySelector(".lines")?.scrollIntoView();
  };
  return h("section.card.lines", { "aria-label": "Items" },
    h("div.toolbar",
      h("div.tabs", { role: "group", "aria-label": "Lists" }, Object.entries(LISTS).filter(([show]) => list.knowsStock || !["todo", "orders"].includes(show))
        .map(([show, label]) => tab(label, list.counts[show], show === list.show, () => ask({ show, kind: "" })))),
      h("input", { type: "search", value: asked.search, placeholder: "Search items", "aria-label": "Search items", oninput: ({ target }) => ask({ search: target.value }) })),
    list.show === "exceptions" && (kinds.length > 1 || asked.kind) && h("div.kinds", { role: "group", "aria-label": "Kinds of exception" },
      kinds.map(([kind, count]) => tab(kind, count, kind === asked.kind, () => ask({ kind: kind === asked.kind ? "" : kind })))),
    list.show === "changed" && notice(list.changes ? `Since the last placed plan: ${list.changes}.` : "Once you have placed a plan, this list shows what has changed since."),
    table(list, asked, ask),
    !list.rows.length && h("p.paging", "No item is in this list.", list.counts.all > 0 && button("link", `Show all ${number(list.counts.all)}`, () => ask({ show: "all", kind: "" }))),
    paging(list, turnTo));
}

export const view = (list) => withoutPlan("Today's plan") ?? [
  heading("Today's plan", [list.day && `For ${date(list.day)}`, store.state.plan.status === "RUNNING" ? "updating…" : counted(list.items, "item")].filter(Boolean).join(" · "),
    list.knowsStock && h("a.button.primary", { href: "#orders" }, "Review and place")),
  notices(list),
  tiles(list),
  h("div.desk", suppliers(list, query().supplier), lines(list, query())),
];
