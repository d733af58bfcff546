/** Prints what a command has to say, as text or as JSON. @module */
import {
  formatDiagnostic,
  isError,
  type ProblemReport,
  type ProjectDiagnostic,
  reportOf,
  type Stream,
  write,
} from "../report/mod.ts";
import { ProgressLine } from "./_progress.ts";

export { write };

/** An environment variable, or undefined where reading it would prompt. */
export function readEnv(variable: string): string | undefined {
  const { state } = Deno.permissions.querySync({ name: "env", variable });
  return state === "granted" ? Deno.env.get(variable) : undefined;
}

/** "1 file", "2 files". */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/**
 * Everything that a command prints. As text, diagnostics go to standard error and
 * the rest to standard output. As JSON, standard output has only the data.
 */
export class Output {
  readonly json: boolean;
  readonly verbose: boolean;
  /** Whether standard error takes colour. */
  readonly color: boolean;
  /** How many errors have been reported since the last {@linkcode flush}. */
  errors = 0;
  #reports: ProblemReport[] = [];
  #data: Record<string, unknown> = {};
  #flushed = false;
  #progress: ProgressLine | undefined;

  constructor(options: { json?: boolean; verbose?: boolean } = {}) {
    const terminal = Deno.stderr.isTerminal() && readEnv("TERM") !== "dumb";
    this.json = options.json ?? false;
    this.verbose = options.verbose || readEnv("RUITL_DEBUG") === "1";
    this.color = terminal && !Deno.noColor && !readEnv("NO_COLOR");
    if (terminal) {
      this.#progress = new ProgressLine((text) => write(Deno.stderr, text));
    }
  }

  /** Shows diagnostics, or keeps them for the JSON. */
  report(diagnostics: Iterable<ProjectDiagnostic>): void {
    for (const diagnostic of diagnostics) {
      if (isError(diagnostic)) this.errors++;
      if (this.json) this.#reports.push(reportOf(diagnostic));
      else {
        const gap = "source" in diagnostic ? "\n" : "";
        this.#line(Deno.stderr, formatDiagnostic(diagnostic, this.color) + gap);
      }
    }
  }

  /** A line on standard output. Left out of JSON. */
  info(text: string): void {
    if (!this.json) this.#line(Deno.stdout, text);
  }

  /** A line on standard error, under `--verbose` only. */
  detail(text: string): void {
    if (this.verbose) this.#line(Deno.stderr, text);
  }

  /** Adds fields to the JSON, beside `ok` and `problems`. */
  data(fields: Record<string, unknown>): void {
    Object.assign(this.#data, fields);
  }

  /** Shows how far long work is, at a terminal. Any other output clears it. */
  progress(label: string, done: number, total?: number): void {
    this.#progress?.show(label, done, total);
  }

  /**
   * Ends a run: prints its JSON as one line, and starts afresh. A command that
   * watches calls it after each round. `main` calls it once more on exit, which
   * prints nothing if nothing has been reported since.
   */
  flush(ok: boolean = this.errors === 0): void {
    this.#progress?.clear();
    const empty = this.#reports.length + Object.keys(this.#data).length === 0;
    if (this.json && !(empty && this.#flushed)) {
      const result = { ok, problems: this.#reports, ...this.#data };
      this.#line(Deno.stdout, JSON.stringify(result));
    }
    this.#flushed = true;
    this.errors = 0;
    this.#reports = [];
    this.#data = {};
  }

  #line(stream: Stream, text: string): void {
    this.#progress?.clear();
    write(stream, `${text}\n`);
  }
}
