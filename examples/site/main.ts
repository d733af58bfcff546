// Serves the example site. `deno task start` runs this, and so does `deno task dev`.
import { createSite } from "./app.ts";

const hostname = Deno.env.get("HOST") || "127.0.0.1";
const port = Deno.env.get("PORT") || "3000";

if (!/^\d+$/.test(port) || Number(port) > 65535) {
  fail(`PORT must be a number from 0 to 65535, and is "${port}".`);
}
try {
  Deno.serve({ hostname, port: Number(port), onListen }, createSite());
} catch (error) {
  if (error instanceof Deno.errors.AddrInUse) {
    fail(`Port ${port} is in use. Stop what holds it, or set PORT to another.`);
  }
  const reason = error instanceof Error ? error.message : error;
  fail(`Cannot listen on ${hostname}, port ${port}: ${reason}`);
}

function onListen({ hostname, port }: Deno.NetAddr): void {
  const host = hostname.includes(":") ? `[${hostname}]` : hostname;
  console.log(`The example site is at http://${host}:${port}/`);
}

function fail(message: string): never {
  console.error(message);
  Deno.exit(1);
}
