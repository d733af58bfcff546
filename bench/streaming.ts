/**
 * Streams `for await` over loopback, to one slow reader and then to many that
 * hang up. Run it with `deno task bench streaming`.
 *
 * @module
 */
import { tempProject, waitFor } from "../tests/support/mod.ts";

const MB = 1e6;
const STREAMED = 1000 * MB;
const GROWTH_LIMIT = 100 * MB;
/** Bytes a second. Well under what the server can write. */
const READ_RATE = 40 * MB;
const STALL_MS = 3000;
const CLIENTS = 1000;
const AT_ONCE = 50;
const DEADLINE_MS = 300_000;

const TEMPLATES =
  `type Rows = () => AsyncIterable<{ id: number; text: string }>;

ruitl Table(rows: Rows) {
  <table>
    for await row in rows() {
      <tr><td>{row.id}</td><td>{row.text}</td></tr>
    }
  </table>
}

ruitl Nested(rows: Rows) {
  for await row in rows() {
    <h2>{row.id}</h2>
    await text = Promise.resolve(row.text) {
      <p>{text}</p>
      @Table(rows)
    } pending {
      <p>Loading…</p>
    }
  }
}
`;

const SERVER = `import { Nested, Table } from "./templates/mod.ts";

const TEXT = "Tea & biscuits, déjà vu. ".repeat(8);
const stats = { opened: 0, closed: 0, rows: 0, peak: 0 };
const sample = () => stats.peak = Math.max(stats.peak, Deno.memoryUsage().rss);
setInterval(sample, 20);

async function* rows(count: number, pauseMs: number) {
  stats.opened++;
  try {
    for (let id = 0; id < count; id++) {
      if (pauseMs) await new Promise((resolve) => setTimeout(resolve, pauseMs));
      if (++stats.rows % 10_000 === 0) sample();
      yield { id, text: TEXT };
    }
  } finally {
    stats.closed++;
  }
}

Deno.serve({ hostname: "127.0.0.1", port: 0 }, (request) => {
  const { pathname, searchParams } = new URL(request.url);
  if (pathname === "/stats") {
    sample();
    return Response.json(stats);
  }
  const count = Number(searchParams.get("count") ?? Infinity);
  const pauseMs = Number(searchParams.get("pause"));
  const Page = pathname === "/nested" ? Nested : Table;
  return Page({ rows: () => rows(count, pauseMs) }).toResponse();
});
`;

/** Endless pages: one that fills the socket, one that trickles, one with depth. */
const ENDLESS = ["/table", "/table?pause=5", "/nested"];
const ROW_BYTES = 270;

interface Stats {
  opened: number;
  closed: number;
  rows: number;
  peak: number;
}

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
const megabytes = (bytes: number) => `${(bytes / MB).toFixed(1)} MB`;

function get(port: number, path: string): Promise<Response> {
  const signal = AbortSignal.timeout(DEADLINE_MS);
  return fetch(`http://127.0.0.1:${port}${path}`, { signal });
}

async function statsOf(port: number): Promise<Stats> {
  return await (await get(port, "/stats")).json();
}

async function slowReader(port: number): Promise<boolean> {
  const before = await statsOf(port);
  const count = Math.ceil(STREAMED / ROW_BYTES);
  const response = await get(port, `/table?count=${count}`);
  await sleep(STALL_MS);
  const stalled = await statsOf(port);

  const start = performance.now();
  let bytes = 0;
  for await (const chunk of response.body!) {
    bytes += chunk.length;
    const early = bytes / READ_RATE * 1000 - (performance.now() - start);
    if (early > 10) await sleep(early);
  }
  const seconds = (performance.now() - start) / 1000;
  const growth = (await statsOf(port)).peak - before.peak;
  console.log(
    `A slow reader took ${megabytes(bytes)} in ${seconds.toFixed(1)} s\n` +
      `  before it read, the server wrote ${stalled.rows} of ${count} rows\n` +
      `  the server grew by ${megabytes(growth)} at most, from ` +
      `${megabytes(before.peak)}; the target is under ${
        megabytes(GROWTH_LIMIT)
      }`,
  );
  return bytes >= STREAMED && growth < GROWTH_LIMIT;
}

/** Reads `bytes` of a page, and closes the socket with no warning. */
async function hangUp(port: number, path: string, bytes: number) {
  using socket = await Deno.connect({ hostname: "127.0.0.1", port });
  const request = `GET ${path} HTTP/1.1\r\nhost: 127.0.0.1\r\n\r\n`;
  await socket.write(new TextEncoder().encode(request));
  const buffer = new Uint8Array(bytes);
  for (let read = 0; read < bytes;) {
    const length = await socket.read(buffer.subarray(read));
    if (length === null) throw new Error(`The server ended ${path} early`);
    read += length;
  }
}

async function hangUps(port: number): Promise<boolean> {
  const before = await statsOf(port);
  let next = 0;
  await Promise.all(Array.from({ length: AT_ONCE }, async () => {
    for (let i = next++; i < CLIENTS; i = next++) {
      await hangUp(port, ENDLESS[i % ENDLESS.length], 1000 + i * 7);
    }
  }));
  // A time-out is a miss, which the figures below show.
  await waitFor("the iterators to close", async () => {
    const { opened, closed } = await statsOf(port);
    return opened === closed;
  }).catch(() => {});

  const after = await statsOf(port);
  const opened = after.opened - before.opened;
  const closed = after.closed - before.closed;
  const page = await (await get(port, "/table?count=1")).text();
  const answers = page.endsWith("</table>");
  console.log(
    `${CLIENTS} clients hung up part-way, ${AT_ONCE} at a time\n` +
      `  ${opened} iterators were opened, and ${closed} closed\n` +
      `  the server ${answers ? "still answers" : "gave a broken page"}`,
  );
  return answers && opened >= CLIENTS && closed === opened;
}

await using project = await tempProject({
  "templates/Rows.ruitl": TEMPLATES,
  "server.ts": SERVER,
});
const compiled = await project.ruitl(["compile"]);
if (compiled.code !== 0) throw new Error(compiled.stderr);
await using server = project.startDeno(["run", "-A", "server.ts"]);
const port = Number((await server.waitForOutput(/127\.0\.0\.1:(\d+)/))[1]);

// Ending the server also ends any read that is stuck on it.
const watchdog = setTimeout(() => server.stop(), DEADLINE_MS);
try {
  const met = [await slowReader(port), await hangUps(port)];
  if (met.includes(false)) {
    console.error(`A target was missed. The server printed:\n${server.output}`);
    Deno.exitCode = 1;
  }
} finally {
  clearTimeout(watchdog);
}
