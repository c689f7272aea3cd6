// What is made of the plan on request: the results, the curve, the backtest and the downloads.
import { button, h, heading, notice, reported } from "./dom.js";
import { field } from "./fields.js";
import { withoutPlan } from "./questions.js";
import { address, get, Refusal } from "./server.js";
import { complain, post, store } from "./store.js";
import { plain } from "./words.js";

const DOWNLOADS = {
  workbook: ["Workbook", "The whole plan for Excel, with the orders and exceptions on sheets of their own.", "plan.xlsx"],
  report: ["Report", "One page with all charts, which opens in any browser and can be sent by mail.", "report.html"],
  table: ["Table", "A row for each item as CSV, to load the new levels into your system.", "plan.csv"],
};

const job = (product) => store.state.products[product];
const make = (product) => post("make", { product });

/** Saves a file only once all of it has come, so that a failure is never saved as one. */
export async function saveAs(name, route, query) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(await get(route, query, "blob")), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

const wanted = new Set();

async function download(product) {
  await make(product);
  wanted.add(product);
  deliver();
}

/** Saves the downloads that have become ready, whatever screen is shown. */
export function deliver() {
  for (const product of wanted) {
    const made = job(product);
    if (made?.status === "RUNNING") continue;
    wanted.delete(product);
    if (made?.status === "DONE") saveAs(DOWNLOADS[product][2], "download", { product });
    else if (made?.status !== "CANCELLED") complain(new Refusal(made?.errors.join(" ") ?? "The plan changed before the download was ready. Ask for it again."));
  }
}

function start(product, text, label, ...fields) {
  const busy = job(product)?.status === "RUNNING";
  return h("section.card.empty", job(product)?.errors.map((error) => h("p.problem", plain(error))), h("p", busy ? "Working on it…" : text),
    !busy && [fields.length > 0 && h("div.fields", fields), button("button.primary", label, () => make(product))]);
}

/** Asks once for each state of the folder, so that a cancellation holds. */
const makeOnSight = (product) => () => {
  const { plan, revision } = store.state;
  if (!plan?.shown || job(product) || store.views[product] === revision) return;
  store.views[product] = revision;
  make(product);
};

const framed = (product, title) =>
  job(product)?.status === "DONE" && h("iframe", { src: address("framed", { product, revision: store.state.revision }), title });

export const results = {
  drawn: makeOnSight("results"),
  view: () => withoutPlan("Results") ?? (framed("results", "Results") || [heading("Results", "The placed plans and orders, against the sales that followed."),
    job("results")?.status === "FAILED" ? h("section.card.empty", job("results").errors.map((error) => h("p", plain(error))))
      : start("results", "The results are not worked out yet.", "Work them out")]),
};

export const curve = {
  needs: ({ products }) => products.curve?.status === "DONE" && ["download", { product: "curve" }, "text"],
  drawn: makeOnSight("curve"),
  view: (html) => withoutPlan("What does service cost?") ?? [
    heading("What does service cost?", "The stock that the whole catalogue needs for each fill rate: the share of units served from stock."),
    html === undefined ? start("curve", "The curve is not drawn yet.", "Draw the curve")
      : html ? [h("div", reported(html)), !store.state.plan.columns.includes("current_level")
        && notice("To see where you stand today, give the item list a column “Current level”: the reorder point or order-up-to level in use.")]
        : notice("A fill rate needs the size of an order: give it, or the costs of holding and ordering, under Terms."),
  ],
};

export const backtest = {
  // Its fields stay while the plan follows them.
  view: () => (store.state.plan?.status !== "RUNNING" && withoutPlan("What would it have saved?")) || (framed("backtest", "The backtest")
    || [heading("What would it have saved?"), start("backtest",
      "The backtest replays your sales. Each plan is made from earlier sales only, and then meets the demand that followed. A large catalogue takes minutes.", "Run the backtest",
      field("--holding-rate", { usual: [["15%"], ["25%"], ["35%"]], hint: "A year, as a share of the unit cost. It turns less stock into money saved." }), field("--currency"))]),
};

export const downloads = {
  view() {
    const { example, folder, settingsFile } = store.state;
    const card = ([product, [name, about]]) => h("section.card.product", h("h2", name), h("p", about),
      button("button", job(product)?.status === "RUNNING" ? "Preparing…" : "Download", () => download(product), { "aria-label": `Download: ${name}` }));
    return withoutPlan("Take it away") ?? [
      heading("Take it away", ["Each download holds the plan as it is now, with your edits. Purchase orders are under ", h("a", { href: "#orders" }, "Orders"), "."]),
      h("div.products", Object.entries(DOWNLOADS).map(card)),
      !example && h("section.card.prose", h("h2", "Next time"),
        h("p", "Your files, terms, edits and orders are saved in ", h("b", folder), ". Drop the new export, and the plan follows."),
        h("p", "The command line gives the same plan: ", h("code", `inventory "@${settingsFile}"`))),
    ];
  },
};
