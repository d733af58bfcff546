/** Serves pages by running the user's own app. @module */
import { stripAnsiCode } from "@std/fmt/colors";
import { scriptsIn } from "../assets/mod.ts";
import { traceDiagnostic } from "../compile/trace.ts";
import {
  diagnosticsOf,
  formatDiagnostics,
  plainError,
  plainWarning,
} from "../report/mod.ts";
import { ErrorStream } from "./error_stream.ts";
import {
  answers,
  listen,
  portInUse,
  SERVER_SETTING,
  urlOf,
} from "./network.ts";
import { ShellProcess } from "./process.ts";
import {
  type RunEvents,
  type Runner,
  type RunnerContext,
  waitingPage,
} from "./runner.ts";
import { aborted, pollUntil } from "./timing.ts";

/** How long the last run's port may take to be released. */
const RELEASE_MS = 1000;
/** If the app has not answered by now, warn that it may listen on another port. */
const STARTUP_WARNING_MS = 8000;
/** How much of the app's standard error the overlay gets. */
const TAIL_LENGTH = 6000;

/** Runs the user's command, and runs it anew after each change. */
export class AppRunner implements Runner {
  readonly inputs: readonly string[];
  readonly copiesStatic = false;
  #command: string;
  #cwd: string;
  #context: RunnerContext;
  #announced = false;

  constructor(command: string, cwd: string, context: RunnerContext) {
    this.#command = command;
    this.#cwd = cwd;
    this.#context = context;
    // The entry point often lies outside `src_dir`.
    this.inputs = scriptsIn(command, cwd);
  }

  async run(signal: AbortSignal, events: RunEvents): Promise<void> {
    const { config, reporter } = this.#context;
    if (!await this.#portIsFree(signal, events)) return;

    let tail = "";
    const decoder = new TextDecoder();
    let explained = "";
    const errors = new ErrorStream((trace) => {
      const diagnostics = [traceDiagnostic(trace)];
      reporter.diagnostics(diagnostics);
      explained = formatDiagnostics(diagnostics);
      if (signal.aborted) return;
      events.renderFailed({
        title: "A page failed to render",
        text: explained,
      });
    });
    const app = this.#start((original) => {
      const bytes = errors.write(original);
      reporter.output("stderr", bytes);
      explained = "";
      tail = (tail + decoder.decode(bytes, { stream: true })).slice(
        -TAIL_LENGTH,
      );
      events.output(stripAnsiCode(tail));
    });
    events.output("");
    try {
      const ended = Promise.race([app.status, aborted(signal)]);
      if (await this.#comesUp(ended) && !signal.aborted) this.#ready(events);
      await ended;
    } finally {
      await app.stop();
      errors.flush();
    }
    if (signal.aborted) return;

    const { code, signal: killer } = await app.status;
    const how = killer ? `was ended by ${killer}` : `exited with code ${code}`;
    const report = code === 0 ? plainWarning : plainError;
    reporter.diagnostics([report("app-exited", `\`${this.#command}\` ${how}`)]);
    events.failed({
      title: `The app ${how}`,
      text: `${explained}\n\n${stripAnsiCode(tail)}`.trim(),
    });
    if (config.dev.watch) await this.wait(signal);
  }

  /** Holds the app's port, so that a page opened now shows what is wrong. */
  async wait(signal: AbortSignal): Promise<void> {
    const { config, reporter, scriptUrl } = this.#context;
    if (!scriptUrl) return;
    try {
      const page = () => waitingPage(scriptUrl);
      const placeholder = listen(config.server, SERVER_SETTING, page);
      await aborted(signal);
      await placeholder.close();
    } catch (error) {
      reporter.diagnostics(diagnosticsOf(error));
    }
  }

  /** Waits until the port is free, so that no other program is taken for the app. */
  async #portIsFree(signal: AbortSignal, events: RunEvents): Promise<boolean> {
    const { config: { server }, reporter } = this.#context;
    const isFree = async () => !await answers(server);
    return await pollUntil(isFree, aborted(signal), RELEASE_MS, () => {
      const { diagnostics } = portInUse(server, SERVER_SETTING);
      reporter.diagnostics(diagnostics);
      const text = formatDiagnostics(diagnostics);
      events.failed({ title: "The app cannot start", text });
    });
  }

  #start(onStderr: (bytes: Uint8Array) => void): ShellProcess {
    const { config, reporter, scriptUrl } = this.#context;
    return new ShellProcess(this.#command, {
      cwd: this.#cwd,
      env: {
        HOST: config.server.host,
        PORT: String(config.server.port),
        RUITL_ENV: config.env,
        // The usual ten frames may end before they reach the template.
        DENO_V8_FLAGS: Deno.env.get("DENO_V8_FLAGS") ??
          "--stack-trace-limit=25",
        ...(scriptUrl && { RUITL_RELOAD_URL: scriptUrl }),
      },
      onOutput(channel, bytes) {
        if (channel === "stderr") onStderr(bytes);
        else reporter.output(channel, bytes);
      },
    });
  }

  /** Whether the app answers before `ended` settles. */
  async #comesUp(ended: Promise<unknown>): Promise<boolean> {
    const { config: { server }, reporter } = this.#context;
    return await pollUntil(
      () => answers(server),
      ended,
      STARTUP_WARNING_MS,
      () => {
        const message = `still waiting for the app at ${urlOf(server)}; if ` +
          `it listens elsewhere, set ${SERVER_SETTING}`;
        reporter.diagnostics([plainWarning("app-silent", message)]);
      },
    );
  }

  #ready(events: RunEvents): void {
    const { config, reporter } = this.#context;
    const verb = this.#announced ? "Restarted" : "Ready";
    this.#announced = true;
    events.ready();
    reporter.info(`${verb} at ${urlOf(config.server)}`);
  }
}
