import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { Browsers } from "./browsers.ts";
import { startReloadServer } from "./reload_server.ts";

function start() {
  const browsers = new Browsers();
  browsers.show({ title: "Broken", text: "secret source" });
  const { port, close } = startReloadServer(0, browsers);
  return { browsers, port, [Symbol.asyncDispose]: close };
}

/** Asks for the missed events by hand, since `fetch` will not set the host. */
async function ask(port: number, headers: string, query = "") {
  const connection = await Deno.connect({ hostname: "127.0.0.1", port });
  const request = `GET /ruitl/reload?poll${query} HTTP/1.1\r\n${headers}\r\n` +
    "connection: close\r\n\r\n";
  await connection.write(new TextEncoder().encode(request));
  return await new Response(connection.readable).text();
}

Deno.test("local origins may read the events", async () => {
  await using server = start();
  for (const host of ["localhost", "app.localhost", "127.0.0.1", "[::1]"]) {
    const origin = `http://${host}:3000`;
    const answer = await ask(
      server.port,
      `host: localhost\r\norigin: ${origin}`,
    );
    assertStringIncludes(answer, `access-control-allow-origin: ${origin}`);
    assertStringIncludes(answer, "secret source");
  }
});

Deno.test("other origins and other host names may not", async () => {
  await using server = start();
  for (
    const headers of [
      "host: localhost\r\norigin: https://example.com",
      "host: localhost\r\norigin: http://localhost.example.com",
      "host: localhost\r\norigin: http://127.0.0.1.example.com",
      "host: localhost\r\norigin: null",
      "host: rebound.example.com",
    ]
  ) {
    const answer = await ask(server.port, headers);
    assertStringIncludes(answer, "403", headers);
    assert(!answer.includes("secret"), headers);
  }
});

Deno.test("a page is told of a reload that it missed, once the app is back", async () => {
  await using server = start();
  const { browsers, port } = server;
  const reloads = async (age: number) =>
    (await ask(port, "host: localhost", `&age=${age}`)).includes('"reload"');
  browsers.note([], true);
  browsers.publish();
  await browsers.pause();
  assertEquals(await reloads(600_000), false);
  browsers.resume();
  assertEquals([await reloads(600_000), await reloads(0)], [true, false]);
});
