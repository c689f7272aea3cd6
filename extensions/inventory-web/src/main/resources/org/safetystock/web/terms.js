// The terms that hold for every item without its own. A plugin's model and parameters come from the server.
import { folded, h, heading } from "./dom.js";
import { field } from "./fields.js";
import { save, setting, store } from "./store.js";
import { flagOf, flagWords, modelWords } from "./words.js";

const GROUPS = [
  ["Money", "currency", "holding-rate", "order-cost", "shortage-cost"],
  ["Service and timing", "fill-rate", "lost-sales", "as-of", "order-days"],
  ["On purchase orders", "buyer-name", "buyer-address", "delivery-address", "payment-terms"],
  ["Limits", "spend-limit", "monthly-limit", "budget", "min-order-value", "min-stock", "max-stock", "max-cover"],
  ["Order sizes and delivery", "order-quantity", "min-order", "pack-size", "whole-units", "lead-time-sd", "working-days"],
  ["Forecast", "method", "period", "no-tuning", "pool-locations"],
].map(([title, ...names]) => [title, names.map(flagOf)]);

/** These make sense for one item, so they have a field only while they are set. */
const OF_ONE_ITEM = ["description", "replaces", "order-override", "fixed-level", "status", "price-breaks", "backorders", "current-level",
  "supplier-sku", "order-anyway"].map(flagOf);

/** Models have two names for the time between orders. */
const INTERVALS = ["--review-period", "--check-interval"];
const TARGETS = ["--service-level", "--fill-rate"];

const inFiles = (term) => store.state.plan?.columns.includes(term);
const isMissing = (flag) => store.state.plan?.missing.some(({ name }) => flagOf(name) === flag);
const parametersOf = (model) => model?.parameters.map(({ name }) => flagOf(name)) ?? [];
const modelNamed = (id) => store.form.models.find((model) => model.id === id);
const model = () => modelNamed(setting("--model")[0] ?? store.form.defaultModel);
const intervalFlag = (own) => INTERVALS[parametersOf(own).includes(INTERVALS[0]) ? 0 : 1];
const interval = () => [intervalFlag(model()), ...INTERVALS].find((flag) => setting(flag).length);

/** Whether the plan knows how often orders are placed. */
export const isSetUp = () => Boolean(interval() || setting("--order-days").length || ["review_period", "check_interval", "order_days"].some(inFiles));

/** Saves a model, with the time between orders under the name that it reads. */
const saveRule = (own, time) => save({
  ...(own && { "--model": [own.id] }),
  ...Object.fromEntries(INTERVALS.filter((flag) => store.form.flags.some(({ name }) => name === flag))
    .map((flag) => [flag, flag === intervalFlag(own) || inFiles("model") ? time : []])),
});

/** Whoever orders on set days and names no lots wants each order to last until the next. */
function fittingModel() {
  const isSettled = setting("--model").length || interval() || setting("--order-quantity").length || inFiles("order_quantity") || inFiles("model");
  return (!isSettled && modelNamed("fixed-period")) || model();
}

const target = (flag, own) =>
  field(flag, { ...own, send: (values) => save({ ...(values.length && Object.fromEntries(TARGETS.map((other) => [other, []]))), [flag]: values }) });

const questions = () => [
  field(interval() ?? INTERVALS[1], {
    id: "interval", label: "How often do you order?", tag: INTERVALS.some(isMissing) && "needed",
    hint: "Each order must last until the next one arrives.",
    usual: [["1d", "Daily"], ["1w", "Weekly"], ["2w", "Every 2 weeks"], ["1m", "Monthly"]],
    send: (time) => saveRule(time.length ? fittingModel() : model(), time),
  }),
  field("--lead-time", { label: "How long does delivery take?", usual: [["3d", "3 days"], ["1w", "1 week"], ["2w", "2 weeks"], ["1m", "1 month"]] }),
  target("--service-level", {
    label: "What service do you want?", usual: [["90%"], ["95%"], ["98%"]],
    hint: setting("--fill-rate").length ? "You aim for a fill rate instead." : "At 95%, stock lasts until 19 of 20 deliveries. More needs more stock.",
  }),
];

/** The model, and under it the parameters of the one that is chosen. */
function rule() {
  const { models } = store.form;
  const parameters = new Map(models.flatMap((each) => each.parameters).map((parameter) => [flagOf(parameter.name), parameter]));
  // A plugin may declare a term that the other models use as well.
  const isUsed = (flag, { isTerm }) => isTerm || inFiles("model") || parametersOf(model()).includes(flag) || setting(flag).length;
  return [
    field("--model", {
      values: [model()?.id ?? ""], answers: models.map(({ id }) => [id, modelWords(id)]), hint: model()?.description ?? "",
      send: ([id]) => saveRule(modelNamed(id), setting(interval())),
    }),
    [...parameters].filter(([flag, parameter]) => !INTERVALS.includes(flag) && isUsed(flag, parameter))
      .map(([flag, { help, usual }]) => field(flag, { hint: flagWords(flag).hint ?? help, placeholder: usual })),
  ];
}

function anyField(flag) {
  if (TARGETS.includes(flag)) return target(flag);
  return field(flag, flag === "--method" ? { answers: store.form.methods.map((id) => [id === "auto" ? "" : id, flagWords(`--${id}`).label]) } : {});
}

export function view() {
  const { models, flags, kinds } = store.form;
  const parameters = models.flatMap(parametersOf);
  const placed = new Set([...GROUPS.flatMap(([, own]) => own), ...kinds.flatMap((kind) => kind.flags), ...INTERVALS, ...TARGETS, "--map", "--model", "--lead-time"]);
  const others = flags.map(({ name }) => name).filter((name) => !placed.has(name) && (setting(name).length || !OF_ONE_ITEM.includes(name)));
  const matters = (own) => own.some((flag) => setting(flag).length || isMissing(flag) || store.drafts.has(flag));
  const group = ([title, all]) => {
    const own = all.filter((flag) => !parameters.includes(flag));
    return folded("card", title, matters(own), h("div.fields", own.map(anyField)));
  };
  return [
    heading("Your terms", "They hold for every item that has none of its own. Each is saved as you leave its field."),
    h("fieldset.card", h("legend", "Three questions"), h("div.fields", questions()), h("p.actions", h("a.button.primary", { href: "#plan" }, "See the plan"))),
    folded("card", "How much to order", matters(parameters.filter((flag) => !INTERVALS.includes(flag))), h("div.fields", rule())),
    [...GROUPS, ["All other terms", others]].map(group),
  ];
}
