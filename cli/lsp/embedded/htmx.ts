/** The attributes of htmx 2 and 4, for HTML's language service. @module */
import type { HTMLDataV1 } from "vscode-html-languageservice";

const SWAPS = "innerHTML outerHTML textContent beforebegin afterbegin " +
  "beforeend afterend delete none";
const SELECTORS = "this closest find next previous";
const ON_OFF = "true false";

/** Each name after `hx-`, with what it does and the keywords of its value. */
const ATTRIBUTES: Record<string, [string, string?]> = {
  "get": ["Sends a GET request to this URL."],
  "post": ["Sends a POST request to this URL."],
  "put": ["Sends a PUT request to this URL."],
  "patch": ["Sends a PATCH request to this URL."],
  "delete": ["Sends a DELETE request to this URL."],
  "trigger": [
    "The events that send the request.",
    "click change input submit keyup load revealed intersect every",
  ],
  "target": ["The element that the response goes into.", SELECTORS],
  "swap": ["Where the response goes, relative to the target.", SWAPS],
  "swap-oob": ["Swaps this element in by its id.", `true ${SWAPS}`],
  "select": ["A selector for the part of the response to use."],
  "select-oob": ["Selectors for parts of the response to swap in by id."],
  "on:": ["Runs a script on the event whose name follows."],
  "vals": ["More values to send, as JSON."],
  "headers": ["More headers to send, as JSON."],
  "include": ["Other elements whose values are sent.", SELECTORS],
  "encoding": ["How the request's body is encoded.", "multipart/form-data"],
  "push-url": ["Adds a URL to the browser's history.", ON_OFF],
  "replace-url": ["Replaces the URL in the browser's history.", ON_OFF],
  "boost": ["Has htmx follow the links and send the forms inside.", ON_OFF],
  "confirm": ["A question to ask before sending."],
  "indicator": ["The element that shows a request under way.", SELECTORS],
  "sync": ["What happens when requests overlap."],
  "validate": ["Validates the element before sending.", ON_OFF],
  "preserve": ["Keeps this element as it is through a swap."],
  "history-elt": ["The element that history restores."],
  "disable": [
    "In htmx 4, the elements to disable during a request. In htmx 2, turns " +
    "htmx off inside.",
  ],
  "disabled-elt": ["The elements to disable during a request. htmx 2 only."],
  "ext": ["The extensions to use inside. htmx 2 only."],
  "params": ["Which values are sent. htmx 2 only."],
  "ignore": ["Turns htmx off inside. htmx 4 only."],
  "action": ["The URL of the request. htmx 4 only."],
  "method": ["The method for `hx-action`. htmx 4 only."],
  "config": ["Options for the request. htmx 4 only."],
  "status:": ["What to do for the status that follows. htmx 4 only."],
};

export const HTMX: HTMLDataV1 = {
  version: 1.1,
  globalAttributes: Object.entries(ATTRIBUTES)
    .map(([name, [summary, values]]) => ({
      name: `hx-${name}`,
      description: { kind: "markdown", value: `htmx: ${summary}` },
      values: values?.split(" ").map((name) => ({ name })),
    })),
};
