/** Tracks the open pages, and what each has yet to be told. @module */
import { atMost } from "./timing.ts";

/** What the overlay shows. */
export interface Overlay {
  title: string;
  text: string;
  /** The page works in spite of it, so once closed it stays closed. */
  advisory?: boolean;
}

/** The events of the reload stream, and the data of each. */
export interface Events {
  /** Load the page again. `files` are the base names of changed files. */
  reload: { files: string[] };
  /** Only these stylesheets have changed. */
  style: { files: string[] };
  /** Show the overlay, or with null, take it away. */
  problem: Overlay | null;
  /** What the app has last written to standard error. */
  output: string;
}

/** A page, or another tool, that is connected to the reload server. */
export interface Subscriber {
  /** When it was last known to be current, by `performance.now()`. */
  since: number;
  /** When it last began to load, or was told to. */
  readonly loadedAt: number;
  /** Whether it is our script in a page, rather than another tool. */
  isPage: boolean;
  send<Name extends keyof Events>(name: Name, data: Events[Name]): void;
}

/** How long a restart waits for pages that are loading from the old app. */
const LOADING_MS = 2000;

/**
 * What the browsers must be told. It keeps state and not a queue of events, so
 * a page that connects late, or again, is told just what it has missed.
 */
export class Browsers {
  /** False under `hot_reload = false`, when no events are sent. */
  enabled = true;
  /** What the app has last written to standard error. */
  output = "";
  #subscribers = new Set<Subscriber>();
  #overlay: Overlay | null = null;
  #requestError: { overlay: Overlay; time: number } | null = null;
  #paused = false;
  #noted = { reload: false, files: new Set<string>() };
  #reloadedAt = -Infinity;
  #changedAt = new Map<string, number>();
  #loading = { pages: 0, until: 0, done: Promise.withResolvers<void>() };

  /** Tells a subscriber what it has missed, and from then on what happens. */
  add(subscriber: Subscriber): void {
    this.#subscribers.add(subscriber);
    if (subscriber.isPage || this.#overlay) this.#sendOverlay(subscriber);
    this.#catchUp(subscriber);
  }

  delete(subscriber: Subscriber): void {
    this.#subscribers.delete(subscriber);
  }

  /** Shows the overlay, or takes it away. */
  show(overlay: Overlay | null): void {
    if (JSON.stringify(overlay) === JSON.stringify(this.#overlay)) return;
    this.#overlay = overlay;
    for (const subscriber of this.#subscribers) this.#sendOverlay(subscriber);
  }

  /**
   * Shows an error of one request, or takes it away. Only pages that were open
   * or loading when it happened are told, since any other may well be sound.
   */
  showRequestError(overlay: Overlay | null): void {
    if (!overlay && !this.#requestError) return;
    this.#requestError = overlay && { overlay, time: performance.now() };
    for (const subscriber of this.#subscribers) this.#sendOverlay(subscriber);
  }

  /** Remembers a change until it is published. */
  note(files: readonly string[], reload: boolean): void {
    for (const file of files) this.#noted.files.add(file);
    this.#noted.reload ||= reload;
  }

  /** Sends the noted changes, unless they have to wait for the app. */
  publish(): void {
    if (this.#paused) return;
    const now = performance.now();
    if (this.#noted.reload) this.#reloadedAt = now;
    for (const file of this.#noted.files) this.#changedAt.set(file, now);
    this.#noted = { reload: false, files: new Set() };
    for (const subscriber of this.#subscribers) this.#catchUp(subscriber);
  }

  /** Holds reloads back, and resolves when the app may safely go away. */
  async pause(): Promise<void> {
    this.#paused = true;
    const { pages, until, done } = this.#loading;
    const left = until - performance.now();
    if (pages > 0 && left > 0) await atMost(left, done.promise);
  }

  /** The app answers again. */
  resume(): void {
    this.#paused = false;
    this.publish();
  }

  /** A page has finished with a reload. */
  arrived(): void {
    if (--this.#loading.pages <= 0) this.#loading.done.resolve();
  }

  #sendOverlay(subscriber: Subscriber): void {
    if (!this.enabled) return;
    const [general, request] = [this.#overlay, this.#requestError];
    const applies = request && subscriber.loadedAt < request.time &&
      (!general || general.advisory);
    subscriber.send("problem", applies ? request.overlay : general);
  }

  #catchUp(subscriber: Subscriber): void {
    if (this.#paused || !this.enabled) return;
    const { since } = subscriber;
    const files = [...this.#changedAt]
      .flatMap(([file, time]) => time > since ? [file] : []);
    subscriber.since = performance.now();
    if (this.#reloadedAt > since) {
      subscriber.send("reload", { files });
      if (subscriber.isPage) this.#expectPage();
    } else if (files.length > 0) subscriber.send("style", { files });
  }

  #expectPage(): void {
    const now = performance.now();
    if (this.#loading.pages <= 0 || this.#loading.until < now) {
      this.#loading = { pages: 0, until: 0, done: Promise.withResolvers() };
    }
    this.#loading.pages++;
    this.#loading.until = now + LOADING_MS;
  }
}
