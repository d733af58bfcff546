/// <reference lib="dom" />
/** What JavaScript adds to every page. @module */
import "npm:htmx.org@4.0.1";

// When a request fails there is no response to show, so the page brings the message.
document.addEventListener("htmx:error", () => {
  const toast = document.querySelector<HTMLTemplateElement>("#offline")!;
  document.getElementById("toasts")!.replaceChildren(
    toast.content.cloneNode(true),
  );
});
document.addEventListener("htmx:before:response", () => {
  document.querySelector("#toasts .offline")?.remove();
});

// Back shows the page as it was left, though a favourite or a follow may have
// changed it since. It is kept only if reloading would lose what was typed.
addEventListener("pageshow", ({ persisted }) => {
  const hasDraft = Array.from(document.querySelectorAll("textarea"))
    .some(({ value, defaultValue }) => value !== defaultValue);
  if (persisted && !hasDraft) location.reload();
});
