/**
 * `Html`, which a component returns, and the ways to render it.
 *
 * @module
 */
export { type Component, Html } from "./html.ts";
export { forbidsBody, responseInit } from "./response.ts";
export {
  dropUndefined,
  noProps,
  type Own,
  ownProps,
  type Rest,
} from "./props.ts";
