/**
 * Turns a page's writes into bytes or a string: the writer, the buffer and the
 * WebAssembly.
 *
 * @module
 */
export { HtmlBuffer } from "./html_buffer.ts";
export {
  END,
  type Filter,
  type Job,
  LEADING,
  type Mark,
  type OpenElements,
  type Placeholders,
  PREFORMATTED,
  type Region,
} from "./marks.ts";
export { OutputBuffer } from "./output_buffer.ts";
export { checkRaw, PageWriter } from "./page_writer.ts";
export type { WaitOptions, Writer } from "./writer.ts";
