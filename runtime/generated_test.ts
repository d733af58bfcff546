/** These are checked by the type checker, which `deno test` runs first. */
import type * as $ from "./generated.ts";
import type { Code, Html, Trusted } from "./mod.ts";

type Fits<Value, Target> = [Value] extends [Target] ? true : false;
type All<Answer, Rows extends Answer[]> = Rows;

interface Flags {
  paid: boolean;
}

export type Taken = All<true, [
  Fits<void | URL | Set<Html> | Promise<string[]>, $.Renderable>,
  Fits<ReadableStream<string>, $.Renderable>,
  Fits<Code | Trusted | "" | null, $.AttributeValue<"code">>,
  Fits<(string | false | Flags)[] | Trusted, $.AttributeValue<"class">>,
  Fits<string | { top: number; color: null }, $.AttributeValue<"style">>,
  Fits<Html | string, $.AttributeValue<"srcdoc">>,
  Fits<URL | bigint | Html | Trusted, $.AttributeValue<"url">>,
  Fits<Flags, $.Attributes>,
]>;

export type Refused = All<false, [
  Fits<Date, $.Renderable>,
  Fits<Flags[], $.Renderable>,
  Fits<() => string, $.Renderable>,
  Fits<string, $.AttributeValue<"code">>,
  Fits<Trusted, Code>,
  Fits<Promise<string>, $.AttributeValue<"class">>,
  Fits<() => string, $.AttributeValue<"class">>,
  Fits<number[], $.AttributeValue<"style">>,
  Fits<Promise<string>, $.AttributeValue<"text">>,
  Fits<Flags, $.AttributeValue<"text">>,
]>;
