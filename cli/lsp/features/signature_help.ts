/** Signature help, for components and functions. @module */
import type { Call } from "@ruitl/compiler";
import {
  type SignatureHelp,
  SignatureHelpRequest,
} from "vscode-languageserver/node";
import {
  documentAt,
  findCallee,
  forDisplay,
  forward,
  type Query,
  withFile,
} from "../query/mod.ts";
import {
  callAround,
  type CursorContext,
  docOf,
  type Entity,
  headOf,
  nodesIn,
  parameterLabels,
  propOf,
  repairAt,
} from "../syntax/mod.ts";
import { touches } from "../workspace/mod.ts";

export async function signatureHelp(
  original: Query,
  offset: number,
): Promise<SignatureHelp | undefined> {
  const { file, cursor } = repairAt(original.file, offset);
  const query = withFile(original, file);
  const call = callAround(cursor, file.text, offset);
  // Anywhere else, TypeScript would describe a call in the generated code.
  if (isInFunctionCall(cursor, offset)) {
    return await typeScriptHelp(query, offset);
  }
  if (!call) {
    const isScript = documentAt(original, offset).languageId === "javascript";
    return isScript ? await typeScriptHelp(original, offset) : undefined;
  }
  const callee = await findCallee(query, call);
  return callee
    ? componentHelp(callee, call, offset)
    : await typeScriptHelp(query, offset);
}

function isInFunctionCall({ code }: CursorContext, offset: number): boolean {
  return nodesIn(code).some((node) =>
    (node.type === "CallExpression" || node.type === "NewExpression") &&
    node.callee.end < offset && offset < node.end
  );
}

async function typeScriptHelp(
  query: Query,
  offset: number,
): Promise<SignatureHelp | undefined> {
  const help = await forward(query, SignatureHelpRequest.type, offset);
  if (!help) return;
  for (const signature of help.signatures) {
    for (const part of [signature, ...signature.parameters ?? []]) {
      if (typeof part.label === "string") {
        part.label = forDisplay(part.label);
      }
    }
  }
  // Older editors look for the active parameter only here.
  const active = help.signatures[help.activeSignature ?? 0]?.activeParameter;
  return { ...help, activeParameter: active ?? help.activeParameter };
}

/** Props go by name: the active one is that being typed, or the next missing. */
function componentHelp(
  callee: Entity,
  call: Call,
  offset: number,
): SignatureHelp {
  const given = call.arguments.filter((item) => item.kind === "argument");
  const typed = given.find((item) => touches(item, offset))?.name.text ?? "";
  const names = callee.component.props.map(({ name }) => name);
  const missing = names.filter((name) =>
    !given.some((one) => one.name.text === name)
  );
  const labels = parameterLabels(callee);
  const named = names.includes(typed)
    ? typed
    : missing.find((name) => name.startsWith(typed));
  const active = named === undefined && callee.component.rest
    ? labels.length - 1
    : names.indexOf(named ?? missing[0]);
  const head = `${headOf(callee)}(`;
  let start = head.length;
  const parameters = labels.map((text, i) => {
    const label: [number, number] = [start, start + text.length];
    const prop = propOf(callee, names[i]);
    start += `${text}, `.length;
    return { label, documentation: (prop && docOf(prop)) || undefined };
  });
  return {
    signatures: [{
      label: `${head}${labels.join(", ")})`,
      documentation: { kind: "markdown", value: docOf(callee) },
      parameters,
    }],
    activeSignature: 0,
    activeParameter: Math.max(active, 0),
  };
}
