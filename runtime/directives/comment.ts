/** Prints a value inside one of Outlook's conditional comments. @module */
import type { Renderable } from "../core/mod.ts";
import type { PageWriter, Writer } from "../output/mod.ts";
import { Html } from "../page/mod.ts";

/** `{value}` in `<!--[if mso]> … <![endif]-->`, spelt so that it cannot end the comment. */
export function inComment(w: Writer, value: Renderable): void {
  const { context, libraries } = w as PageWriter;
  const html = new Html({ size: 0 }, (w) => w.text(value)).render({
    context,
    libraries,
  });
  w.raw(
    // Each pattern takes all that it reads, so the time is linear.
    html.replace(/<!--[^]*?(-->|$)/g, (open, end) => end ? "" : open)
      .replace(/-+/g, (run, at: number, all: string) => {
        const next = all.slice(at + run.length, at + run.length + 2);
        return /^!?(>|$)/.test(next) ? "&#45;".repeat(run.length) : run;
      })
      .replace(/^-/, "&#45;")
      .replace(/<(?=!)/g, "&lt;")
      .replace(/^!/, "&#33;")
      .replace(/^>/, "&gt;"),
  );
}
