import { assertEquals, assertStringIncludes } from "@std/assert";
import { diagnosticsOfRun } from "./diagnostics.ts";

function diagnosticsOf(output: string, success = false) {
  return diagnosticsOfRun(
    { folder: ".", success, status: "exit code 1", output },
    [],
    false,
  );
}

const summary = (output: string, success = false) =>
  diagnosticsOf(output, success).map(({ severity, code }) =>
    `${severity} ${code}`
  );

Deno.test("a failure that cannot be read is an error that shows the output", () => {
  for (
    const output of [
      "",
      "Deno has panicked.\n",
      "a.ts(1,1): oops\nerror: Type checking failed.\n",
    ]
  ) {
    assertEquals(summary(output), ["error deno-failed"]);
    assertStringIncludes(diagnosticsOf(output)[0].help ?? "", output.trim());
  }
});

Deno.test("errors that Deno counts and we do not are not lost", () => {
  const output =
    "TS5052 [ERROR]: One.\n\nTS1 [FATAL] Two.\n\nFound 2 errors.\n";
  assertEquals(summary(output), ["error TS5052", "error deno-failed"]);
});

Deno.test("a run that checked nothing is no success", () => {
  assertEquals(summary("Warning No matching files found.\n", true), [
    "error deno-failed",
  ]);
});

Deno.test("progress is dropped, and Deno's warnings are kept", () => {
  assertEquals(
    summary("Download https://example.com/a.ts\nCheck a.ts\n", true),
    [],
  );
  assertEquals(summary("Unsupported compiler options\nCheck a.ts\n", true), [
    "warning deno-warning",
  ]);
});

Deno.test("an error in a remote module keeps its address", () => {
  const [{ message }] = diagnosticsOf(
    "TS2322 [ERROR]: Wrong.\nlet a;\n    ^\n    at https://example.com/a.ts:3:5\n",
  );
  assertEquals(message, "Wrong.\n    at https://example.com/a.ts:3:5");
});
