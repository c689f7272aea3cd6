// Speaks to the server, and turns every failure into a true message.

const GONE = "The program has stopped. Start it again and open its new address; your work is saved.";
const BROKEN = "The transfer broke off, though the program is running. Try again.";

export class Refusal extends Error {
  /** The choices are values that the server would take instead. */
  constructor(message, status = 400, choices = []) {
    super(message);
    Object.assign(this, { status, choices });
  }
}

export const address = (route, query = {}) =>
  `${route}?${new URLSearchParams(Object.entries(query).filter(([, value]) => value !== undefined))}`;

/** Without an answer, only asking again tells a program that has stopped from a transfer that has. */
async function refusal(status, answer) {
  if (answer?.error) return new Refusal(answer.error, status, answer.choices);
  const isRunning = await fetch("form").then(({ ok }) => ok, () => false);
  return new Refusal(isRunning ? BROKEN : GONE, 0);
}

export async function get(route, query, as = "json") {
  const response = await fetch(address(route, query)).catch(() => null);
  const answer = await response?.[response.ok ? as : "json"]().catch(() => undefined);
  if (response?.ok && answer !== undefined) return answer;
  throw await refusal(response?.status, answer);
}

/** Sends a change to the folder as it was at a revision. The watcher hears the share sent, and how to stop. */
export const send = (route, query, body, revision, watch = () => {}) => new Promise((resolve, reject) => {
  const request = Object.assign(new XMLHttpRequest(), { responseType: "json" });
  request.open("POST", address(route, query));
  request.setRequestHeader("If-Match", revision);
  request.upload.onprogress = ({ loaded, total }) => watch(loaded / total, () => request.abort());
  request.onabort = () => reject(new Refusal("The file was not copied."));
  request.onloadend = async () => (request.status === 200 ? resolve(request.response) : reject(await refusal(request.status, request.response)));
  request.send(body);
});
