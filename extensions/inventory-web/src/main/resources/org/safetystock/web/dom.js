// Describes elements for Preact, which changes only what differs. Users' text stays text.
import { h as element } from "./preact/preact.module.js";

/** Describes an element by "tag.class", perhaps its attributes and listeners, and its children. */
export function h(name, ...rest) {
  const [tag, ...classes] = name.split(".");
  const attributes = rest[0]?.constructor === Object ? rest.shift() : {};
  return element(tag, { ...attributes, class: [...classes, attributes.class].filter(Boolean).join(" ") || undefined }, ...rest);
}

export const button = (look, label, onclick, more) => h(`button.${look}`, { type: "button", onclick, ...more }, label);

/** A listener for which a double click is one click. */
export const once = (act) => (event) => event.detail < 2 && act(event);

export const heading = (title, about, ...actions) =>
  h("header.heading", h("div", h("h1", { tabindex: -1 }, title), about && h("p.about", about)), ...actions);

export const notice = (text, ...actions) => h("p.change.notice", h("span", text), ...actions);

export const tile = (label, value, detail) => value !== "" && h("div", h("dt", label), h("dd.value", value), h("dd", detail));

export const tab = (label, count, isChosen, onclick) =>
  button("tab", [label, count !== undefined && h("span", number(count))], onclick, { key: label, "aria-pressed": isChosen });

function Folded({ look, open, title, children }) {
  this.opened ||= open;
  return h(`details.${look}`, { open: this.opened }, h("summary", title), children);
}

/** A part that opens when there is a reason to, and that only the user closes. */
export const folded = (look, title, open, ...children) => element(Folded, { look, title, open: Boolean(open) }, ...children);

/** HTML from the report's templates, which have escaped the user's text. */
export const reported = (html, adapt = () => {}) => h("div.reported", {
  key: html,
  ref: (made) => {
    if (!made || made.hasChildNodes()) return;
    made.innerHTML = html;
    adapt(made);
    Charts.start(made);
  },
});

export const number = (value) => value.toLocaleString("en-US");
export const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;
export const someOf = (names) => (names.length > 3 ? `${names.slice(0, 2).join(", ")} and ${names.length - 2} more` : names.join(", "));

export const date = (iso) =>
  iso && new Date(iso).toLocaleDateString("en-GB", { timeZone: "UTC", day: "numeric", month: "short", year: "numeric" });

export const paging = ({ page, pages }, turnTo) => pages > 1 && h("p.paging",
  button("button", "Previous", () => turnTo(page - 1), { disabled: page === 0 }),
  h("span", `Page ${number(page + 1)} of ${number(pages)}`),
  button("button", "Next", () => turnTo(page + 1), { disabled: page + 1 === pages }));

const ARROWS = { ArrowUp: -1, ArrowDown: 1 };

/** A listener that lets the up and down keys move among an element's controls. */
export const arrowsAmong = (selector) => (event) => {
  const controls = [...event.currentTarget.querySelectorAll(selector)];
  if (!ARROWS[event.key] || !controls.includes(event.target)) return;
  event.preventDefault();
  const next = controls[controls.indexOf(event.target) + ARROWS[event.key]];
  next?.focus();
  next?.select?.();
};
