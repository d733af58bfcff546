/** A test's copy of the site, and clients that keep cookies as browsers do. @module */
import { HtmlAssertion } from "@ruitl/testing";
import { createApp } from "../app.ts";
import { openDatabase } from "../db/database.ts";
import { addSampleData } from "../db/sample_data.ts";

type Fields = Record<string, string>;

/** The headers with which htmx asks for a part of a page. */
export const HTMX = { "hx-request-type": "partial" };

/** The site, with the sample data in memory. Hold it with `using`. */
export async function sampleSite(origin = "http://localhost") {
  const db = openDatabase(":memory:");
  await addSampleData(db);
  const app = createApp(db, origin);

  /** A new client, signed in as `username` if one is given. */
  function visitor(username?: string) {
    const cookies = new Map<string, string>();
    if (username) {
      const { id } = db.users.profile(username)!;
      cookies.set("session", db.sessions.create(id));
    }

    async function send(path: string, headers: Fields, body?: Fields) {
      const cookie = [...cookies].map((pair) => pair.join("=")).join("; ");
      const response = await app.request(path, {
        method: body ? "POST" : "GET",
        headers: { cookie, ...headers },
        body: body && new URLSearchParams(body),
      });
      for (const line of response.headers.getSetCookie()) {
        const [, name, value] = line.match(/^(.+?)=(.*?);/)!;
        if (value) cookies.set(name, value);
        else cookies.delete(name);
      }
      const text = await response.text();
      return {
        status: response.status,
        headers: response.headers,
        location: response.headers.get("location"),
        text,
        html: new HtmlAssertion(text),
      };
    }

    return {
      cookies,
      get: (path: string, headers: Fields = {}) => send(path, headers),
      post: (path: string, body: Fields = {}, headers: Fields = {}) =>
        send(path, { origin, ...headers }, body),
    };
  }
  return { db, visitor, [Symbol.dispose]: () => db[Symbol.dispose]() };
}
