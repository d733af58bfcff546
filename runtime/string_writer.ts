import { escapeHtml } from "./escape.ts";
import type { Markup } from "./markup.ts";
import { BaseWriter } from "./writer.ts";

/** Builds a string, which is cheaper than decoding the byte writer's output. */
export class StringWriter extends BaseWriter {
  #output = "";

  get length(): number {
    return this.#output.length;
  }

  markup(markup: Markup): void {
    this.#output += markup.text;
  }

  write(html: string): void {
    this.#output += html.toWellFormed();
  }

  escape(text: string): void {
    this.#output += escapeHtml(text);
  }

  protected number(value: number): void {
    this.#output += value;
  }

  finish(): string {
    return this.#output;
  }
}
