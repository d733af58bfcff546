/**
 * Stands in for a `deno lsp` that is stuck: it answers `initialize` and nothing
 * else, and appends each message that it gets to the file that it is given.
 */
import { FrameReader, FrameWriter } from "../../cli/lsp/protocol/framing.ts";

const writer = new FrameWriter(Deno.stdout.writable);
new FrameReader(Deno.stdin.readable).listen((message) => {
  const line = `${JSON.stringify(message)}\n`;
  Deno.writeTextFileSync(Deno.args[0], line, { append: true });
  if (!line.includes('"method":"initialize"') || !("id" in message)) return;
  const response = { jsonrpc: "2.0", id: message.id, result: {} };
  writer.write(response);
});
