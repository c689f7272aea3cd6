// The items of the plan as rows, each with the quantity that will be ordered.
import { arrowsAmong, button, date, h } from "./dom.js";
import { refusalOf, textBox } from "./drafts.js";
import { post } from "./store.js";
import { plain } from "./words.js";

const ORDERS = { item: "Item", urgent: "Exception", onHand: "On hand", runsOut: "Runs out", order: "Order", value: "Value" };
/** Without the stock there are no orders, and the levels are the plan. */
const LEVELS = { item: "Item", urgent: "Exception", safetyStock: "Safety stock", level: "Level" };
const NUMBERS = ["onHand", "order", "value", "safetyStock", "level"];

export const linkTo = ({ sku, location }) => `#item?${new URLSearchParams({ sku, location })}`;
export const itemLink = (row) => h("a", { href: linkTo(row), "data-id": linkTo(row) }, row.sku || "The item");
export const edit = ({ sku, location }, terms, insists) => post("edit", { sku, location, insists }, new URLSearchParams(terms));

/** The field of one of an item's own terms. */
export const termField = (row, term, label, saved = row.edits[term] ?? "") =>
  ({ id: `${linkTo(row)} ${term}`, label, saved, link: linkTo(row), send: (text, insists) => edit(row, { [term]: text }, insists) });

/** Why a quantity is not the usual one, or no longer the one that the list first showed. */
function remark({ order, was, adjustment, edits }) {
  const moved = order !== was && !("order_override" in edits) && `Was ${was || "blank"}. `;
  return (moved || adjustment) && h("small.adjusted", moved && h("b", moved), adjustment && plain(adjustment.split(": ")[0]));
}

function line(row, columns, query) {
  const cell = (name, ...content) => h(`td.${name}`, { class: NUMBERS.includes(name) && "number", "data-label": columns[name] }, ...content);
  const alert = row.alerts.find(({ heading }) => heading === query.kind) ?? row.alerts[0];
  const others = [...new Set(row.alerts.map(({ heading }) => heading))].filter((heading) => heading !== alert.heading);
  const quantity = termField(row, "order_override", `Order of ${row.sku} ${row.location}`.trim(), row.order);
  return h("tr", { key: linkTo(row), class: "order_override" in row.edits && "own" },
    h("th", { scope: "row" }, itemLink(row), " ", h("span.what", row.description), Object.keys(row.edits).length > 0 && h("span.tag", "edited"),
      h("small", [row.location, query.supplier === undefined && row.supplier].filter(Boolean).join(" · "))),
    h("td.urgent", query.show === "changed" ? row.change && h("small", plain(row.change)) : alert && h("small", h("b.attention", alert.heading), plain(alert.reason), others.length > 0 && ` Also: ${others.join(", ").toLowerCase()}.`),
      columns === ORDERS && remark(row)),
    columns === LEVELS ? [cell("safetyStock", row.safetyStock), cell("level", row.level)] : [
      cell("onHand", row.onHand, row.onOrder && h("small", `+ ${row.onOrder} due`)),
      cell("runsOut", date(row.runsOut)),
      cell("order", textBox(quantity, { class: "quantity", inputmode: "decimal", "aria-label": quantity.label, title: "Type your own quantity; clear it to go back to the plan's" })),
      cell("value", row.value),
    ]);
}

const refusalRow = (row) => {
  const refusal = refusalOf(termField(row, "order_override").id);
  return refusal && h("tr.refusal", { key: `${linkTo(row)} refusal` }, h("td", { colspan: Object.keys(ORDERS).length }, refusal));
};

const header = (columns, { show, sort }, ask) => h("tr", Object.entries(columns).map(([name, label]) => {
  const first = NUMBERS.includes(name) ? `-${name}` : name;
  const next = sort !== first || name === "urgent" ? first : first === name ? `-${name}` : name;
  const sorted = sort === `-${name}` || (name === "urgent" && sort === name) ? "descending" : sort === name ? "ascending" : undefined;
  return h("th", { class: NUMBERS.includes(name) && "number", scope: "col", "aria-sort": sorted }, button("sort", name === "urgent" && show === "changed" ? "What changed" : label, () => ask({ sort: next })));
}));

export function table(list, query, ask) {
  const columns = list.knowsStock ? ORDERS : LEVELS;
  return h("table", h("thead", header(columns, query, ask)),
    h("tbody", { onkeydown: arrowsAmong("input") }, list.rows.flatMap((row) => [line(row, columns, query), refusalRow(row)]).filter(Boolean)));
}
