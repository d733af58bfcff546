/** Reads a response as it streams. */
export class Reading {
  /** What has arrived so far. */
  text = "";
  #reader: ReadableStreamDefaultReader<string>;

  constructor(response: Response) {
    const decoder = new TextDecoderStream("utf-8", { fatal: true });
    this.#reader = response.body!.pipeThrough(decoder).getReader();
  }

  /** Reads until `part` has arrived or, with none, to the end. */
  async until(part?: string): Promise<string> {
    while (part === undefined || !this.text.includes(part)) {
      const { done, value } = await this.#reader.read();
      if (done && part === undefined) break;
      if (done) throw new Error(`No ${part} in the response:\n${this.text}`);
      this.text += value;
    }
    return this.text;
  }
}
