// A buyer's words for what the command line has names for. Anything not listed goes by its own name and help.
import { store } from "./store.js";

const YES_NO = [["yes", "Yes"], ["no", "No"]];

export const STATUSES = [["active", "Active"], ["paused", "Paused"], ["discontinued", "Discontinued"]];

/** By flag: the question, a hint, an example, and perhaps the answers with that of a blank first. */
const FLAGS = {
  "lead-time": ["Lead time", "From order to delivery: days, or 2w for weeks, 10wd for working days.", "14"],
  "check-interval": ["Time between orders", "", "1w"],
  "review-period": ["Time between orders", "", "1w"],
  "service-level": ["Service level", "The share of order cycles without a shortage.", "95%"],
  "fill-rate": ["Fill rate", "Instead of a service level: the share of units served from stock.", "98%"],
  "shortage-cost": ["Cost of one unit short", "Without a target, this finds each item's cheapest level.", "4.50"],
  "lost-sales": ["When an item is out", "", "", [["", "Customers wait"], ["yes", "The sale is lost"]]],
  "holding-rate": ["Cost of holding stock", "A year, as a share of the unit cost.", "25%"],
  "order-cost": ["Cost of ordering an item", "The work and fees of one order line. It sets the size of an order.", "25"],
  "unit-cost": ["Unit cost", "The purchase price of one unit.", ""],
  "order-quantity": ["Size of an order", "In units. Blank is the economic size.", ""],
  "as-of": ["Day of the plan", "A date, or today. Blank is the day after the last sales.", "today"],
  "currency": ["Currency", "Only labels the amounts.", "EUR"],
  "spend-limit": ["Spend limit", "The most that today's orders may be worth.", ""],
  "monthly-limit": ["Monthly limit", "The most that a month's orders may be worth, those already placed included.", ""],
  "order-days": ["Order days", "If you order on set weekdays only.", "mon;thu"],
  "order-anyway": ["Order today anyway"],
  "buyer-name": ["Your company", ""],
  "buyer-address": ["Your address", "A semicolon starts a new line."],
  "delivery-address": ["Delivery address", "If it is another."],
  "payment-terms": ["Payment terms", "", "30 days net"],
  "budget": ["Stock budget", "The most that the average stock may be worth.", ""],
  "model": ["Each order is", "", ""],
  "method": ["Forecasting method", "Auto learns from the whole catalogue, and suits most."],
  "period": ["Period of the sales", "Each figure of the history is a day's, a week's or a month's.", "", [["", "Find out"], ["day", "Day"], ["week", "Week"], ["month", "Month"]]],
  "sd": ["Spread of demand"],
  "mean": ["Mean demand"],
  "lead-time-sd": ["Spread of the lead time"],
  "min-order": ["Smallest order"],
  "min-order-value": ["Supplier's minimum"],
  "min-stock": ["Minimum safety stock", "In units, for each item."],
  "max-stock": ["Maximum stock", "No order lifts an item's stock and open orders above so many units."],
  "max-cover": ["Maximum cover", "No order lifts them above the forecast for so long.", "6m"],
  "no-tuning": ["Correct the plan by a replay of last year", "", "", [["", "Yes"], ["yes", "No"]]],
  "order-override": ["Order today"],
  "whole-units": ["Round to whole units", "", "", [["", "As the history is"], ...YES_NO]],
  "date-order": ["How are dates written?", "", "", [["", "Find out"], ["dmy", "Day first: 31/12/2025"], ["mdy", "Month first: 12/31/2025"], ["ymd", "Year first: 25/12/31"]]],
  "decimal": ["Which is the decimal mark?", "", "", [["", "Find out"], [".", "Point: 1,234.5"], [",", "Comma: 1.234,5"]]],
  "encoding": ["Which encoding has the file?", "Only if names look wrong.", "windows-1252"],
  "sheet": ["Which sheet?", "One name a line."],
  "no-header": ["The first row is data, not headers", ""],
  "count-rows": ["Each row is one unit sold", ""],
  "header-row": ["In which row are the headers?", "", "3"],
  "year": ["In which year do the dates start?", "Only if they have none.", "2025"],
  "where": ["Which rows are sales?", "One condition a line, such as Type=Sale or Status!=Void.", ""],
  "sku-column": ["Column of the item", "Its header, or its number from 1."],
  "date-column": ["Column of the date", "Its header, or its number from 1."],
  "quantity-column": ["Column of the quantity", "Its header, or its number from 1."],
  "location-column": ["Column of the location", "Its header or number; or sheet, if each sheet is a location."],
  "map": ["Roles of columns"],
  "set": ["Other parameters"],
  "carry": ["Columns to carry along"],
  "columns": ["Columns of the table"],
};

const MODELS = { "fixed-period": "What lasts until the next order", "fixed-quantity": "A fixed lot, when stock runs low", "min-max": "Up to a maximum, when stock runs low" };

const KINDS = {
  history: ["Sales", "What was sold and when, as your system exports it: Excel, CSV or zip."],
  items: ["Items", "A row for each item, with its stock, supplier, cost or lead time."],
  orders: ["Open orders", "What was ordered elsewhere and is not yet delivered. Orders that you place here are remembered."],
  suppliers: ["Suppliers", "Their lead times, order minimums and other terms."],
  forecast: ["Your own forecast", "It sets the expected demand where it has values."],
  events: ["Promotions and outages", "From when to when, and by what factor demand changes."],
  receipts: ["Past deliveries", "When each was ordered and received. They give the real lead times."],
  "customer-orders": ["Customers' orders", "What customers have booked, with due dates."],
  closures: ["Suppliers' closures", "From when to when a supplier does not deliver."],
  kits: ["Kits", "The components of each kit, and how many of each."],
  holidays: ["Holidays", "Dates that do not count as working days."],
  previous: ["An earlier plan", "To see what changed, and why."],
};

const ROLES = { "": "Not used", sku: "Item code", due: "Due date", period: "Sales of a period", item: "Sales of an item", uom: "Unit of measure", shortage_cost: "Shortage cost",
  model: "Model", check_interval: "Time between looks at the stock" };

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);
const spelled = (name) => capital(name.replace(/^--/, "").replace(/[-_]/g, " "));

export const flagOf = (term) => `--${term.replaceAll("_", "-")}`;

export function flagWords(flag) {
  const [label = spelled(flag), hint, example, answers] = FLAGS[flag.slice(2)] ?? [];
  return { label, hint, example, answers };
}

export const modelWords = (id) => MODELS[id] ?? spelled(id);
export const kindWords = ({ name, help }) => KINDS[name] ?? [spelled(name), help];
export const roleWords = (role) => ROLES[role] ?? (flagWords(flagOf(role)).answers ? spelled(role) : flagWords(flagOf(role)).label);

// What a message quotes is the user's text, and is passed over.
const MENTION = /"[^"]*"|(?<![\w-])(--[a-z][a-z-]*|[a-z]+(_[a-z]+)+(?!\w|[.-]\w))/g;
const asFlag = (word) => (store.form?.terms.includes(word) ? flagOf(word) : word);

/** The options that a message names. One that starts with an option may name the terms that it conflicts with. */
export const flagsIn = (message) =>
  (message.match(MENTION) ?? []).map((word) => (message.startsWith("--") ? asFlag(word) : word)).filter((word) => word.startsWith("--"));

/** A text with the page's name for each option and term that it mentions. */
export const renamed = (text) => text.replace(MENTION, (word) => {
  const flag = asFlag(word);
  return flag.startsWith("--") ? `“${KINDS[flag.slice(2)]?.[0] ?? (flag === "--model" ? "How much to order" : flagWords(flag).label)}”` : word;
});

/** A message of the command line, as a sentence of the page. */
export function plain(message) {
  const text = renamed(message
    .replace(/(; (if that is wrong, )?)((give )?--map '.*|give --(sku|date|quantity|location)-column$)/, "$1choose the role above the column")
    .replace("or --as-of today", "or set --as-of to today under Terms")
    .replace(/^Invalid value for option '(\S+)'/, "$1")
    .replace("give a later --on", "give a later day of the delivery").replace("give a later --due", "give a later day")
    .replace(" with orders change", "").replace("or use orders cancel", "or cancel it")
    .replace(", or a shorter warm_up", "")
    .replace("only the flags serve", "only your terms serve"));
  // A file's name keeps its case.
  return (/^[^:;]*\.[a-z]{2,4}\b/i.test(text) ? text : capital(text)) + (/[.?]$/.test(text) ? "" : ".");
}

/** The same without the advice to give an option, for where the page asks the question itself. */
export const withoutAdvice = (message) =>
  plain(message.split(/(?=[;:] )/).filter((part, i) => i === 0 || !/^[;:] (give|or) .*--[a-z]/.test(part)).join(""));
