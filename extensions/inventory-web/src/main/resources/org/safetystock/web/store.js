// All that the page knows. Every screen is drawn from it alone, and drawn again whenever it changes.
import { once } from "./dom.js";
import { get, Refusal, send } from "./server.js";

const POLL_MS = 300;

export const store = {
  /** What can be set and dropped; fixed for a start of the program. */
  form: null,
  /** The folder's settings and jobs. */
  state: null,
  /** The screen that is shown, its address, and what it has asked for or why that failed. */
  place: null,
  /** What the user has chosen to look at, by screen. It belongs to one folder, as do the drafts. */
  views: {},
  /** What is typed and not saved, by field. */
  drafts: new Map(),
  /** The refusals that belong to no field. */
  troubles: [],
  upload: null,
};

let placeOfAddress;
export let draw;

export async function start(findPlace, drawPage) {
  placeOfAddress = findPlace;
  draw = drawPage;
  store.form = await get("form");
  await refresh();
}

// One request at a time, so that each names the revision that the one before it made.
let queue = Promise.resolve();
async function inTurn(work) {
  const result = queue.then(work);
  queue = result.catch(() => {});
  // Awaited, so that a failure that no caller catches still reaches the page's own handler.
  return await result;
}

let timer;

/** Takes a state together with what the screen needs of it, so that the two always agree. */
async function take(state, isNew) {
  if (state.folder !== store.state?.folder) Object.assign(store, { views: {}, drafts: new Map() });
  const place = placeOfAddress(state);
  if (place.name !== store.place?.name) place.screen.enter?.(store.place?.name);
  const wanted = place.screen.needs?.(state, place.query);
  const { revision, plan } = state;
  place.mark = JSON.stringify([wanted, revision, plan?.status, plan?.read]);
  if (!isNew && place.mark === store.place?.mark && !store.place.failure) place.data = store.place.data;
  else if (wanted) place.data = await get(...wanted).catch((failure) => void (place.failure = failure));
  Object.assign(store, { state, place });
  clearTimeout(timer);
  if (running()) timer = setTimeout(() => inTurn(async () => take(await get("state"))), POLL_MS);
  draw();
}

/** The job at work, or else one that waits for its turn. */
export function running() {
  const jobs = [...Object.values(store.state.products), store.state.plan].filter((job) => job?.status === "RUNNING");
  return jobs.find((job) => job.started) ?? jobs[0];
}

/** Takes in whatever another tab or program has changed. */
export const refresh = () => inTurn(async () => take(await get("state"), true));

/** Changes what a screen looks at. */
export function look(screen, changes) {
  store.views[screen] = { ...store.views[screen], ...changes };
  draw();
  return inTurn(() => take(store.state));
}

/** Sends a change. When it is done, the screen shows its outcome. */
export const post = (route, query, body = new URLSearchParams(), revision) => inTurn(async () => {
  const watch = (share, cancel) => {
    store.upload = share < 1 ? { step: `Copying ${body.name}`, share, cancel } : { step: `Reading ${body.name}` };
    draw();
  };
  try {
    await take(await send(route, query, body, revision ?? store.state.revision, body instanceof File ? watch : undefined), true);
  } catch (failure) {
    if (failure.status === 409) await take(await get("state"), true);
    throw failure;
  } finally {
    store.upload = null;
    draw();
  }
});

// A click on a window gives it the focus, which takes in another tab's changes before the button is let go.
let pressedAt;
addEventListener("pointerdown", () => (pressedAt = store.state?.revision), true);

/** A listener for a change whose meaning rests on what the screen showed. It is refused if that is out of date. */
export const postAsShown = (route, query) => once(({ detail }) => post(route, query, undefined, detail ? pressedAt : store.state.revision));

export function complain(failure) {
  if (!(failure instanceof Refusal)) throw failure;
  store.troubles = [...new Set([...store.troubles, failure.message])];
  draw();
}

export const setting = (flag) => store.state.settings[flag] ?? [];

/** The body that gives flags their values; none takes a flag out. */
export const withValues = (changes) => new URLSearchParams(
  Object.entries(changes).flatMap(([flag, values]) => (values.length ? values : [""]).map((value) => [flag, value])));

export const save = (changes) => post("settings", {}, withValues(changes));
