// What stands in the place of a plan that could not be made.
import { button, h, heading } from "./dom.js";
import { field } from "./fields.js";
import { post, save, setting, store } from "./store.js";
import { flagOf, flagsIn, flagWords, plain, roleWords, withoutAdvice } from "./words.js";

const card = (text, link, label) => h("section.card.empty", h("p", text), h("a.button.primary", { href: link }, label));

/** Why the work stopped, with a field for each option that would cure it. */
export function failure(errors) {
  const stray = setting("--map").find((mapping) => errors.some((error) => error.startsWith(`--map "${mapping}"`)));
  if (stray) {
    const [, header, role] = stray.match(/^(?:[\w.-]+:)?(.*)=(.*)$/s);
    return h("section.card.question", h("h2", "A column's role does not fit"),
      h("p", `The column “${header}” is set to “${roleWords(role)}”. No file has such a column now, or a use for that role.`),
      button("button.primary", "Forget that role", () => save({ "--map": setting("--map").filter((other) => other !== stray) })));
  }
  const fields = [...new Set(errors.flatMap(flagsIn))].filter((flag) => flag !== "--map").map((flag) => field(flag)).filter(Boolean);
  return h("section.card.question", h("h2", "This needs a look"), errors.map((error) => h("p", fields.length ? withoutAdvice(error) : plain(error))),
    h("div.fields", fields), h("p.actions", button("button", "Try again", () => post("restart"))));
}

/** Nothing if there is a plan. */
export function withoutPlan(title) {
  const { plan } = store.state;
  if (plan?.shown) return null;
  return [heading(title), !plan ? card("There are no files yet.", "#files", "Go to the files")
    : plan.status === "RUNNING" ? h("section.card.empty", h("p", "Making the plan…"))
      : plan.status === "CANCELLED" ? h("section.card.empty", h("p", "The work was cancelled."), button("button.primary", "Plan again", () => post("restart")))
        : plan.missing.length ? card(`The plan still needs: ${plan.missing.map(({ name }) => `“${flagWords(flagOf(name)).label}”`).join(", ")}.`, "#terms", "Answer the questions")
          : plan.read ? failure(plan.errors) : card(plain(plan.errors.join(" ")), "#files", "Go to the files")];
}
