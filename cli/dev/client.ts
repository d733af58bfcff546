/**
 * The script that reloads pages and shows the overlay. It is text, because the
 * CLI cannot read its own files when it is loaded from a registry. `Events` in
 * browsers.ts lists what it is sent.
 *
 * @module
 */

/**
 * The overlay is built from nodes and styled through the object model, so that
 * errors stay text and no content security policy can refuse it.
 */
const OVERLAY = String.raw`
let overlay;

function element(tag, style, text = "") {
  const node = document.createElement(tag);
  node.style.cssText = style;
  node.textContent = text;
  return node;
}

const DISMISSED = "ruitl-dismissed";

// A sandboxed frame has no storage, and throws.
function storage() {
  try {
    return sessionStorage;
  } catch {}
}

function wasDismissed(notice) {
  return notice.advisory && storage()?.getItem(DISMISSED) === notice.text;
}

function showOverlay(notice) {
  if (overlay?.shown === JSON.stringify(notice)) return;
  overlay?.host.remove();
  overlay = undefined;
  if (!notice || wasDismissed(notice)) return;
  const dialog = element("dialog",
    "box-sizing:border-box;width:min(60rem,94vw);max-height:86vh;margin-top:7vh;" +
    "padding:24px 28px;border:0;border-top:5px solid #f87171;border-radius:10px;" +
    "outline:0;background:#18181b;color:#f4f4f5;box-shadow:0 0 0 100vmax #000a;" +
    "font:14px/1.5 system-ui,sans-serif");
  dialog.tabIndex = -1;
  dialog.onclose = () => notice.advisory && storage()?.setItem(DISMISSED, notice.text);
  dialog.dir = "ltr";
  dialog.setAttribute("aria-label", notice.title);
  const frames = element("pre",
    "margin:0;overflow:auto;font:13px/1.55 ui-monospace,Menlo,Consolas,monospace");
  for (const line of notice.text.split(/^/m)) {
    const color = /^error|^[\s|]*\^/.test(line) ? "#fca5a5"
      : /^\s*= help/.test(line) ? "#86efac" : "inherit";
    frames.append(element("span", "color:" + color, line));
  }
  dialog.append(
    element("h1", "margin:0 0 16px;font-size:18px", notice.title),
    frames,
    element("p", "margin:20px 0 0;color:#a1a1aa",
      "Save a fix and this goes away. Esc hides it."),
  );
  const host = element("ruitl-overlay", "all:initial;display:block");
  host.attachShadow({ mode: "open" }).append(dialog);
  document.documentElement.append(host);
  dialog.showModal();
  dialog.focus();
  overlay = { host, shown: JSON.stringify(notice) };
}
`;

const UPDATES = String.raw`
function isAmong(url, files) {
  const name = new URL(url).pathname.split("/").pop();
  return files.some((file) => file === name || encodeURI(file) === name);
}

// A reload takes scripts, styles and images from the cache without asking.
function refreshCache(files) {
  const urls = performance.getEntriesByType("resource").map((it) => it.name);
  return Promise.allSettled([...new Set(urls)]
    .filter((url) => isAmong(url, files))
    .map((url) => fetch(url, { cache: "reload", mode: "no-cors" })
      .then((response) => response.blob())));
}

// The old sheet stays until the new one has loaded, so nothing flashes.
const replaced = new WeakSet();
function swapStyles(files) {
  const links = [...document.querySelectorAll("link[rel~=stylesheet][href]")]
    .filter((link) => !replaced.has(link));
  const allLinked = files.every((file) =>
    links.some((link) => isAmong(link.href, [file])));
  // One that no link names may be imported by any sheet of ours.
  const stale = links.filter((link) => isAmong(link.href, files) ||
    (!allLinked && new URL(link.href).origin === location.origin));
  if (stale.length === 0) return reload(files);
  stale.forEach((link) => replaced.add(link));
  refreshCache(files).then(() => {
    for (const link of stale) {
      const next = link.cloneNode();
      const url = new URL(link.href);
      url.searchParams.set("ruitl", Date.now());
      next.href = url;
      next.removeAttribute("integrity");
      next.onload = next.onerror = () => link.remove();
      link.after(next);
    }
  });
}

// An error page would not hold this script, and no fix could then reach it.
async function whyNotReload() {
  for (let tries = polling ? 1 : 20; tries > 0; tries--) {
    try {
      const response = await fetch(location.href, {
        cache: "no-store", redirect: "manual", headers: { accept: "text/html" },
      });
      if (response.status < 500) return void response.body?.cancel();
      const text = await response.text();
      if (text.includes("/ruitl/reload.js")) return;
      return { title: "The app answered with status " + response.status, text };
    } catch {
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
}

let reloads = 0;
async function reload(files) {
  const turn = ++reloads;
  const [reason] = await Promise.all([whyNotReload(), refreshCache(files)]);
  if (turn !== reloads) return;
  if (!reason) return location.reload();
  failure = reason;
  news = "&failed";
  connectIn(100);
}
`;

const CONNECTION = String.raw`
let current = 0; // when the page was last up to date, on its own clock
let news = "&loaded";
let polling = false;
let failure, stream, timer;

const handlers = {
  reload({ files }) { current = performance.now(); reload(files); },
  style({ files }) { current = performance.now(); swapStyles(files); },
  problem(notice) { showOverlay(!notice || notice.advisory ? failure ?? notice : notice); },
  output(text) { if (text) failure.text = text; },
};

function disconnect() {
  stream?.close();
  clearTimeout(timer);
}

function connectIn(ms) {
  disconnect();
  timer = setTimeout(connect, ms);
}

function connect() {
  disconnect();
  const url = endpoint + "?age=" + (performance.now() - current) + news;
  if (polling) {
    news = "";
    import(url + "&poll")
      .then((it) => it.default.forEach(([name, data]) => handlers[name](data)))
      .catch(() => {})
      .then(() => connectIn(500));
    return;
  }
  stream = new EventSource(url);
  stream.onopen = () => news = "";
  // Its own retry would repeat the old age.
  stream.onerror = () => connectIn(500);
  for (const [name, handle] of Object.entries(handlers)) {
    stream.addEventListener(name, (event) => handle(JSON.parse(event.data)));
  }
}

document.addEventListener("securitypolicyviolation", (event) => {
  if (polling || event.disposition !== "enforce") return;
  if (event.effectiveDirective !== "connect-src") return;
  if (!event.blockedURI.startsWith(new URL(endpoint).origin)) return;
  polling = true;
  connect();
});
// Timers crawl in a hidden tab.
document.addEventListener("visibilitychange", () => {
  if (!document.hidden && stream.readyState === EventSource.CLOSED) connect();
});
addEventListener("pagehide", disconnect);
addEventListener("pageshow", (event) => event.persisted && connect());
connect();
`;

/** The script for pages, which listens to the stream at `endpoint`. */
export function clientScript(endpoint: string): string {
  return `(() => {
"use strict";
// Libraries that swap the body run its scripts again.
const started = Symbol.for("ruitl.reload");
if (window[started]) return;
window[started] = true;
const endpoint = ${JSON.stringify(endpoint)};
${OVERLAY}${UPDATES}${CONNECTION}})();
`;
}
