/** Calls whose arguments do not fit, or that call no component. @module */
import { type Call, slotsIn } from "../syntax/mod.ts";
import { contains } from "../source/mod.ts";
import {
  type Diagnostic,
  didYouMean,
  missingProp,
  missingSlot,
  unexpectedBody,
  unknownComponent,
  unknownProp,
} from "../diagnostics/mod.ts";
import {
  notAComponent,
  typeError,
  wrongPropType,
} from "../diagnostics/types.ts";
import {
  fieldsOf,
  isSameSpan,
  mismatchIn,
  missingIn,
  quotedIn,
  whenPresent,
} from "./read/mod.ts";
import { conversion } from "./mismatch.ts";
import {
  fallback,
  isPromise,
  type MappedError,
  onlyAbsence,
  quote,
  reasonOf,
} from "./mapped_error.ts";

const SHAPE = "a component takes one props object and returns `Html`";

export function call(error: MappedError): Diagnostic | undefined {
  const { span, is, nodes } = error;
  const node = nodes[0]?.kind === "slot" && isSameSpan(nodes[0].name, span)
    ? nodes[1]
    : nodes[0];
  if (node?.kind !== "call") return;
  if (is.includes("call") && error.code !== 2554) {
    return allProps(error, node);
  }
  const callee = {
    start: (node.namespace ?? node.name).start,
    end: node.name.end,
  };
  return contains(callee, span) ? component(error, node) : oneProp(error, node);
}

function component(error: MappedError, node: Call): Diagnostic | undefined {
  const { code, lines, quoted } = error;
  const { name, namespace } = node;
  if (namespace && (code === 2339 || code === 2551)) {
    const guess = error.guess;
    return {
      ...unknownComponent(name, `${namespace.text}.${name.text}`, guess),
      ...(!guess && { help: `\`${namespace.text}\` has nothing of that name` }),
    };
  }
  if (code === 2349) {
    return notAComponent(
      name,
      name.text,
      "it is not a function",
      `${SHAPE}; to print a value, write \`{${name.text}}\``,
    );
  }
  if (code === 2554 || code === 2555) {
    return /^Expected 0 /.test(lines[0])
      ? notAComponent(
        name,
        name.text,
        "it takes no props object",
        `give it a parameter for its props, or write \`{${name.text}()}\``,
      )
      : notAComponent(
        name,
        name.text,
        "it takes several arguments",
        `${SHAPE}; call any other function as \`{${name.text}(…)}\``,
      );
  }
  if (!error.is.includes("value") || !mismatchIn(lines[0])) return;
  const type = mismatchIn(lines[0])?.given ?? quoted[0];
  const help = isPromise(type)
    ? `components are never \`async\`; \`{${name.text}({ … })}\` waits and prints`
    : `${SHAPE}; call any other function as \`{${name.text}({ … })}\``;
  return notAComponent(name, name.text, `it returns \`${type}\``, help);
}

/** TypeScript blames the whole object for a missing prop, or for a spread. */
function allProps(error: MappedError, node: Call): Diagnostic | undefined {
  const { lines } = error;
  const owner = node.name.text;
  const missing = lines.slice(0, 2).flatMap(missingIn);
  if (missing.length > 0) {
    const last = node.arguments.at(-1);
    const at = last?.end ?? node.list.start + 1;
    return missingProp(node.name, owner, missing, at, last ? ", " : "");
  }
  // With rest props, one more line says which half of the type does not fit.
  const at = /^Types of property/.test(lines[1]) ? 1 : 2;
  const [prop] = /^Types of property/.test(lines[at])
    ? quotedIn(lines[at])
    : [];
  const types = prop && mismatchIn(lines[at + 1] ?? "");
  if (!types) {
    return mismatchIn(lines[0]) && typeError(
      node.name,
      `these are not the props that \`${owner}\` takes`,
      {
        help: reasonOf(error) ??
          `it takes \`${mismatchIn(lines[0])?.wanted}\``,
      },
    );
  }
  const slot = slotsIn(node.body?.nodes).find(({ name }) => name.text === prop);
  if (slot) {
    return types.given === "undefined"
      ? missingSlot(slot.name, owner, prop)
      : wrongPropType(
        slot.name,
        `the prop \`${prop}\` of \`${owner}\``,
        whenPresent(types.wanted),
        `this slot is \`${types.given}\``,
        { help: "give the slot the parameters that the prop has" },
      );
  }
  const giver =
    node.arguments.findLast((item) =>
      item.kind === "argument" && item.name.text === prop
    ) ?? node.arguments.findLast((item) => item.kind === "spread");
  const spread = giver?.kind !== "argument";
  return wrongPropType(
    giver?.kind === "argument" ? giver.value : giver ?? node.name,
    `the prop \`${prop}\` of \`${owner}\``,
    whenPresent(types.wanted),
    `this ${spread ? "gives it" : "is"} \`${types.given}\``,
    {
      help: spread
        ? `give \`${prop}: …\` after the spread`
        : "change the value, or the prop's type",
    },
  );
}

function oneProp(error: MappedError, node: Call): Diagnostic | undefined {
  const { span, code, lines, quoted, is } = error;
  const owner = node.name.text;
  const giver = [...node.arguments, ...slotsIn(node.body?.nodes)]
    .filter((item) => item.kind === "argument" || item.kind === "slot")
    .find(({ name }) => isSameSpan(name, span));
  const name = is.includes("body") ? "children" : giver?.name.text;
  if (name === undefined) return;
  if (code === 2353 || code === 2561) {
    if (!giver) {
      const help = "remove the body, or give its props `children?: Html`";
      return { ...unexpectedBody(span, owner), help };
    }
    const props = fieldsOf(quoted[1], error.modules);
    const guess = error.guess ?? didYouMean(name, props);
    return {
      ...unknownProp(span, owner, name, props, guess),
      ...(!guess && props.length === 0 &&
        { help: `it takes \`${quoted[1]}\`` }),
    };
  }
  const types = mismatchIn(lines[0]);
  if (!types) return;
  const prop = `the prop \`${name}\` of \`${owner}\``;
  const wanted = whenPresent(types.wanted);
  if (giver?.kind !== "argument") {
    return wrongPropType(
      span,
      prop,
      wanted,
      `a ${giver ? "slot" : "body"} is \`Html\``,
      {
        help:
          `declare the prop as \`Html\`, or pass \`${name}: …\` as an argument`,
      },
    );
  }
  const absent = onlyAbsence(error);
  if (absent) {
    return wrongPropType(giver.value, prop, wanted, `this may be ${absent}`, {
      help: fallback(quote(error, giver.value)),
    });
  }
  const advice = conversion(error, giver.value, types.given, wanted);
  return wrongPropType(
    giver.value,
    prop,
    wanted,
    `this is \`${types.given}\``,
    advice,
  );
}
