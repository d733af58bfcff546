/** Writes to standard output and standard error. @module */
/** Standard output or standard error. */
export type Stream = Pick<typeof Deno.stdout, "writeSync">;

/** Writes all of `content`. A closed pipe, as after `| head`, is ignored. */
export function write(stream: Stream, content: string | Uint8Array): void {
  let rest = typeof content === "string"
    ? new TextEncoder().encode(content)
    : content;
  try {
    while (rest.length > 0) rest = rest.subarray(stream.writeSync(rest));
  } catch (error) {
    // EIO: the terminal has been closed.
    const code = error instanceof Error && "code" in error && error.code;
    if (code !== "EPIPE" && code !== "EIO") throw error;
  }
}
