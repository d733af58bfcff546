/** Parses the text that `deno check` prints, since it has no JSON output. @module */

/** One error that Deno reports. */
export interface DenoDiagnostic {
  /** TypeScript's number. Absent when Deno gave up before it checked types. */
  code: number | undefined;
  message: string;
  /** Lines and columns count from 0. The width is 0 where Deno shows none. */
  at?: { url: string; line: number; column: number; width: number };
}

/** All of one run's output. */
export interface DenoOutput {
  reported: DenoDiagnostic[];
  /** What Deno said before them, such as that it ignores an option. */
  notes: string[];
  /** Whether as many errors were read as Deno says that it found. */
  complete: boolean;
}

/** A note that belongs to the error before it has spaces after the colon. */
const START = /^(?=TS\d+ \[ERROR\]: \S|error: |Found \d+ errors\.$)/m;
const HEAD = /^(?:TS(\d+) \[ERROR\]|error): /;
const AT = /^ {4}at (\S+):(\d+):(\d+)$/m;
const PROGRESS = /^(?:Check|Download|Initialize) |^$/;

export function readDenoOutput(output: string): DenoOutput {
  const parts = `\n${output.replaceAll("\r\n", "\n")}`
    .replace(/\nStack backtrace:\n[^]*/, "").split(START);
  const reported = parts
    .filter((part) =>
      HEAD.test(part) && !part.startsWith("error: Type checking failed")
    )
    .map(readDiagnostic);
  const announced = /^Found (\d+) errors\.$/m.exec(output)?.[1];
  return {
    reported,
    notes: parts[0].split("\n").filter((line) => !PROGRESS.test(line)),
    complete: announced === undefined ||
      Number(announced) === reported.length,
  };
}

function readDiagnostic(part: string): DenoDiagnostic {
  const [head, number] = HEAD.exec(part) ?? [""];
  const code = number ? Number(number) : undefined;
  const at = AT.exec(part);
  const lines = part.slice(head.length, at?.index).trimEnd().split("\n");
  if (!at) return { code, message: lines.join("\n") };

  // TypeScript's frame is the line and its marks. The parser's has a gutter.
  const marks = /^\s*(~+|\^)$/.exec(lines.at(-1) ?? "")?.[1] ?? "";
  const gutter = code ? -1 : lines.findIndex((line) => /^\s+\|$/.test(line));
  const end = gutter > 0 ? gutter : marks ? -2 : undefined;
  return {
    code,
    message: lines.slice(0, end).join("\n").trimEnd(),
    at: {
      url: at[1],
      line: Number(at[2]) - 1,
      column: Number(at[3]) - 1,
      // A caret stands for one character, and for anything that spans lines.
      width: marks === "^" ? 0 : marks.length,
    },
  };
}
