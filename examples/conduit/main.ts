/** Starts Conduit. With `--sample`, an empty database gets sample data. @module */
import { createApp } from "./app.ts";
import { openDatabase } from "./db/database.ts";
import { addSampleData, SAMPLE_LOGIN } from "./db/sample_data.ts";

const hostname = Deno.env.get("HOST") || "127.0.0.1";
const port = Deno.env.get("PORT") || "3000";
const origin = Deno.env.get("ORIGIN") || undefined;
const databasePath = Deno.env.get("DATABASE") || "conduit.db";

if (!/^\d+$/.test(port) || Number(port) > 65535) {
  fail(`PORT must be a number from 0 to 65535, and is "${port}".`);
}
if (origin && !(/^https?:\/\//.test(origin) && URL.canParse(origin))) {
  fail(`ORIGIN must be a URL such as https://example.com, and is "${origin}".`);
}

const db = orFail(`open ${databasePath}`, () => openDatabase(databasePath));
if (Deno.args.includes("--sample")) {
  if (db.users.isEmpty()) await addSampleData(db);
  const { email, password } = SAMPLE_LOGIN;
  console.log(`Sign in as ${email}, with the password "${password}".`);
}

const app = createApp(db, origin);
orFail(
  `listen on ${hostname}, port ${port}`,
  () => Deno.serve({ hostname, port: Number(port), onListen }, app.fetch),
);

function onListen({ hostname, port }: Deno.NetAddr): void {
  const host = hostname.includes(":") ? `[${hostname}]` : hostname;
  console.log(`Conduit is at http://${host}:${port}/`);
}

function orFail<T>(what: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    fail(`Cannot ${what}: ${error instanceof Error ? error.message : error}`);
  }
}

function fail(message: string): never {
  console.error(message);
  Deno.exit(1);
}
