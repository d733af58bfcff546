import { serveDir } from "@std/http/file-server";
import { fromFileUrl } from "@std/path";
import htmx from "htmx.org/dist/htmx.min.js" with { type: "text" };
import {
  HomePage,
  LogbookPage,
  MoonsPage,
  NotFoundPage,
  PlanetPage,
  SunlightPage,
} from "../../templates/mod.ts";
import { mistakesIn, type Sighting, sightingOf } from "./logbook.ts";
import { MOONS, searchMoons } from "./moons.ts";
import { pathOf, PLANETS } from "./planets.ts";
import { respond } from "./respond.ts";
import { type Probe, slowProbe, WORLDS } from "./sunlight.ts";

type Handler = (request: Request) => Response | Promise<Response>;

const STATIC_DIR = fromFileUrl(new URL("static", import.meta.url));
const LOGBOOK_SIZE = 20;

/** The site's request handler. Tests pass a `probe` whose answers they time. */
export function createSite(probe: Probe = slowProbe): Handler {
  const sightings: Sighting[] = [];
  return (request) => {
    const { pathname } = new URL(request.url);
    if (request.method === "POST" && pathname === "/logbook") {
      return addSighting(request, sightings);
    }
    if (request.method !== "GET" && request.method !== "HEAD") {
      const allow = pathname === "/logbook" ? "GET, HEAD, POST" : "GET, HEAD";
      return new Response(null, { status: 405, headers: { allow } });
    }
    switch (pathname) {
      case "/":
        return respond(request, HomePage({ planets: PLANETS }));
      case "/moons":
        return moons(request);
      case "/sunlight":
        return respond(request, SunlightPage({ worlds: WORLDS, probe }));
      case "/logbook":
        return respond(request, LogbookPage({ sightings }));
      case "/static/htmx.js":
        return new Response(htmx, {
          headers: {
            "content-type": "text/javascript; charset=utf-8",
            "cache-control": "max-age=3600",
          },
        });
      default:
        return planetPage(request, pathname) ?? staticFile(request);
    }
  };
}

/** htmx gets the results alone, and a browser the page around them too. */
function moons(request: Request): Response {
  const query = new URL(request.url).searchParams.get("q") ?? "";
  const isPartial = request.headers.get("hx-request-type") === "partial";
  return respond(request, MoonsPage({ query, moons: searchMoons(query) }), {
    fragment: isPartial ? "results" : undefined,
  });
}

function planetPage(request: Request, path: string): Response | undefined {
  const planet = PLANETS.find(({ name }) => pathOf(name) === path);
  if (!planet) return;
  const moons = MOONS.filter((moon) => moon.planet === planet.name);
  return respond(request, PlanetPage({ planet, moons }));
}

async function addSighting(
  request: Request,
  sightings: Sighting[],
): Promise<Response> {
  if (request.headers.get("sec-fetch-site") === "cross-site") {
    return new Response("Use the form on this site.", { status: 403 });
  }
  const draft = sightingOf(new URLSearchParams(await request.text()));
  const mistakes = mistakesIn(draft);
  if (mistakes) {
    const page = LogbookPage({ sightings, draft, mistakes });
    return respond(request, page, { status: 422 });
  }
  sightings.unshift(draft);
  sightings.splice(LOGBOOK_SIZE);
  return new Response(null, { status: 303, headers: { location: "/logbook" } });
}

async function staticFile(request: Request): Promise<Response> {
  const options = { fsRoot: STATIC_DIR, urlRoot: "static", quiet: true };
  const response = await serveDir(request, options);
  // A path with a malformed escape, such as `/%zz`, comes back as a 500.
  if (response.status !== 404 && response.status !== 500) return response;
  return respond(request, NotFoundPage(), { status: 404 });
}
