// Draws the screen that the address names, with what stands around every screen.
import { button, counted, h, heading, notice } from "./dom.js";
import { commitAll, refused } from "./drafts.js";
import * as files from "./files.js";
import * as item from "./item.js";
import * as order from "./order.js";
import * as orders from "./orders.js";
import * as plan from "./plan.js";
import { render } from "./preact/preact.module.js";
import { backtest, curve, deliver, downloads, results } from "./products.js";
import { Refusal } from "./server.js";
import { complain, post, refresh, running, start, store } from "./store.js";
import * as terms from "./terms.js";
import { plain } from "./words.js";

/** A screen has a view of its data, and may say what it needs, and act when it is entered or drawn. */
const SCREENS = { files, terms, plan, item, orders, order, results, curve, backtest, download: downloads };
const MENU = { files: "Files", terms: "Terms", plan: "Plan", orders: "Orders", results: "Results", curve: "Service", backtest: "Backtest", download: "Download" };

function findPlace(state) {
  if (!Object.hasOwn(SCREENS, location.hash.slice(1).split("?")[0])) history.replaceState(null, "", state.plan ? "#plan" : "#files");
  const [name, query] = location.hash.slice(1).split("?");
  return { name, screen: SCREENS[name], hash: location.hash, query: new URLSearchParams(query) };
}

function bar() {
  const { example, folder } = store.state;
  const current = { item: "plan", order: "orders" }[store.place.name] ?? store.place.name;
  const [unsaved] = refused();
  return h("div.top", h("div.bar", h("span.brand", "Inventory"),
    h("nav", { "aria-label": "Steps" }, Object.entries(MENU).map(([name, label]) => h("a", { href: `#${name}`, "aria-current": name === current && "page" }, label))),
    h("span", { id: "folder", title: folder }, unsaved ? h("a.unsaved", { href: unsaved.link }, `${counted(refused().length, "field")} not saved`)
      : store.drafts.size ? "Not saved yet" : !example && `Saved in ${folder.split(/[\\/]/).pop()}`)));
}

function work() {
  const job = store.upload ?? running();
  // After an edit the plan is on the screen, and says itself that it is being updated.
  if (!job || (job === store.state.plan && job.shown)) return null;
  const cancel = store.upload ? job.cancel : () => post("cancel");
  return h("div", { id: "work" }, h("div", h("span", { role: "status" }, job.step), h("progress", { key: job.share > 0, "aria-label": "Progress", ...(job.share > 0 && { value: job.share }) })),
    cancel && button("button", "Cancel", cancel));
}

function closeTroubles() {
  store.troubles = [];
  draw();
}

/** What was asked for may be the cause, such as a search that is too long. */
function startOver() {
  store.views = {};
  return refresh();
}

function page() {
  const { name, screen, data, failure } = store.place;
  return [
    bar(),
    h("main",
      store.state.example && h("div", { id: "example" }, notice("This is the example: made-up items and sales. Nothing of it is kept.",
        button("link", "Use my own files", () => post("example", { show: false }).then(() => (location.hash = "files"))))),
      h("div", { id: "screen", key: name, "data-screen": name }, failure
        ? [heading("This cannot be shown"), h("section.card.empty", h("p", plain(failure.message)), button("button", "Try again", startOver))]
        : screen.view(data))),
    h("div.toasts", h("div", { id: "trouble", role: "alert" }, store.troubles.length > 0
      && h("div", h("div", store.troubles.map((text) => h("p", plain(text)))), button("button", "Close", closeTroubles))), work()),
  ];
}

let drawnAt;

function draw() {
  if (!store.place) return;
  const focused = document.activeElement;
  // Typing replaces a selected quantity, also if the plan has just changed it.
  const wasSelected = focused.value && focused.selectionEnd - focused.selectionStart === focused.value.length;
  const { hash, screen, data } = store.place;
  const left = drawnAt !== hash && drawnAt;
  drawnAt = hash;
  if (left) store.troubles = [];
  render(page(), document.getElementById("page"));
  const title = document.querySelector("h1");
  document.title = title ? `${title.textContent} · Inventory` : "Inventory";
  if (left) scrollTo(0, 0);
  // The keyboard goes on at the link to the screen that was left, or else at the heading.
  const back = left && document.querySelector(`[data-id="${CSS.escape(left)}"]`);
  if (left || !focused.isConnected) (back || title)?.focus({ preventScroll: !back });
  else if (wasSelected && focused === document.activeElement) focused.select();
  screen.drawn?.(data);
  deliver();
}

addEventListener("unhandledrejection", (event) => {
  if (!(event.reason instanceof Refusal)) return;
  event.preventDefault();
  if (store.place) complain(event.reason);
  else render(h("main", h("p.problem", plain(event.reason.message))), document.getElementById("page"));
});

// A file that misses its box would otherwise take the page's place.
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  if (event.defaultPrevented || !event.dataTransfer.files.length) return;
  event.preventDefault();
  complain(new Refusal(store.state.example ? "The example takes no files. Choose “Use my own files” first."
    : "The file was not taken. Under Files, drop it on the box of its kind, such as “Sales”."));
});

addEventListener("beforeunload", (event) => store.drafts.size && event.preventDefault());

start(findPlace, draw).then(() => {
  addEventListener("hashchange", () => {
    commitAll();
    refresh();
  });
  addEventListener("focus", refresh);
});
