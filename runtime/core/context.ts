/** The `context` that components read, and its typed keys. @module */
import { nextId } from "./ids.ts";

/** Names a value of type `T` in a {@linkcode ComponentContext}. */
export interface ContextKey<T> {
  /** A label for debugging. Two keys with one name are still two keys. */
  readonly name: string;
  /** Carries `T` for the type checker. Never set. */
  readonly type?: T;
}

/**
 * Makes a key for {@linkcode ComponentContext.withData}.
 *
 * @example
 * ```ts
 * import { ComponentContext, contextKey } from "@ruitl/runtime";
 *
 * const theme = contextKey<"light" | "dark">("theme");
 * new ComponentContext().withData(theme, "dark").get(theme); // "dark"
 * ```
 */
export function contextKey<T>(name: string): ContextKey<T> {
  return { name };
}

interface State {
  path: string;
  query: string;
  env: Readonly<Record<string, string>>;
  headers?: Headers;
  nonce?: string | undefined;
  data?: Map<unknown, unknown>;
  fragments?: readonly string[];
}

// No prototype, so that `env.constructor` is as absent as any other name.
const record = (...sources: object[]): State["env"] =>
  Object.freeze(Object.assign(Object.create(null), ...sources));

const BLANK: State = { path: "/", query: "", env: /* @__PURE__ */ record() };

/**
 * What every component of one render can read as `context`. It is immutable:
 * each `with…` method gives a new one.
 *
 * @example
 * ```ts
 * import { ComponentContext } from "@ruitl/runtime";
 *
 * const request = new Request("https://example.com/search?q=tea");
 * const context = ComponentContext.fromRequest(request).withNonce("r4nd0m");
 * context.query.get("q"); // "tea"
 * ```
 */
export class ComponentContext {
  #state = BLANK;

  /** A context with the path, query and headers of `request`. */
  static fromRequest(request: Request): ComponentContext {
    const { pathname: path, search: query } = new URL(request.url);
    const { headers } = request;
    return new ComponentContext().#with({ path, query, headers });
  }

  #with(change: Partial<State>): ComponentContext {
    const next = new ComponentContext();
    next.#state = { ...this.#state, ...change };
    return next;
  }

  /** The URL's path, still percent-encoded. `/` unless set. */
  get path(): string {
    return this.#state.path;
  }

  /** A copy of the URL's query, yours to change. */
  get query(): URLSearchParams {
    return new URLSearchParams(this.#state.query);
  }

  /** A copy of the request's headers. */
  get headers(): Headers {
    return new Headers(this.#state.headers);
  }

  /** What `withEnv` has set. The process's environment is never read. */
  get env(): Readonly<Record<string, string>> {
    return this.#state.env;
  }

  /** The Content-Security-Policy nonce for `<script>` and `<style>`. */
  get nonce(): string | undefined {
    return this.#state.nonce;
  }

  /** The names of the fragments that the render asks for. Empty for a whole page. */
  get fragments(): readonly string[] {
    return this.#state.fragments ?? [];
  }

  /**
   * A new id that starts with `prefix`, and is unique in the render. A page gets the
   * same ids each time, however its waits are timed and whichever fragments are asked for.
   */
  id(prefix = "id"): string {
    return nextId(prefix);
  }

  /** The value that `withData` set for `key`. */
  get<T>(key: ContextKey<T>): T | undefined {
    return this.#state.data?.get(key) as T | undefined;
  }

  /** Sets the path. */
  withPath(path: string): ComponentContext {
    return this.#with({ path });
  }

  /** Replaces the whole query. */
  withQuery(
    query: string | URLSearchParams | Record<string, string>,
  ): ComponentContext {
    return this.#with({ query: `${new URLSearchParams(query)}` });
  }

  /** Sets one header. */
  withHeader(name: string, value: string): ComponentContext {
    const { headers } = this;
    headers.set(name, value);
    return this.#with({ headers });
  }

  /** Sets one entry of `env`. */
  withEnv(name: string, value: string): ComponentContext {
    return this.#with({ env: record(this.env, { [name]: value }) });
  }

  /** Sets the nonce. */
  withNonce(nonce: string | undefined): ComponentContext {
    return this.#with({ nonce });
  }

  /** @internal */
  withFragments(names: readonly string[]): ComponentContext {
    return this.#with({ fragments: Object.freeze(names) });
  }

  /** Sets the value for a key made by {@linkcode contextKey}. */
  withData<T>(key: ContextKey<T>, value: NoInfer<T>): ComponentContext {
    return this.#with({ data: new Map(this.#state.data).set(key, value) });
  }
}
