/** Finds the bodies inside an operation. @module */
import { unreachable } from "../source/mod.ts";
import type { Operand, Prop } from "./operands.ts";
import type { Body, Operation } from "./operations.ts";

/** The bodies that are directly inside an operation or its operands. */
export function bodiesOf(operation: Operation): Body[] {
  switch (operation.kind) {
    case "scope":
      return [operation.body];
    case "if":
      return operation.branches.map(({ body }) => body);
    case "for":
      return [operation.body, operation.otherwise ?? []].flat();
    case "wait":
      return [
        operation.main.body,
        ...operation.clauses.map(([, { body }]) => body),
      ];
    case "return-props":
      return inProps(operation.props);
    case "put":
    case "let":
      return inOperand(operation.value);
    case "run":
      return operation.arguments.flatMap(inOperand);
    case "static":
    case "attribute":
    case "start-tag":
    case "assign":
    case "unmatched":
    case "declare":
    case "bind-parameters":
      return [];
    default:
      unreachable(operation);
  }
}

function inOperand(operand: Operand | undefined): Body[] {
  if (operand?.kind === "runtime") return operand.arguments.flatMap(inOperand);
  return operand?.kind === "component" ? inProps(operand.props ?? []) : [];
}

function inProps(props: readonly Prop[]): Body[] {
  return props.flatMap((prop) => "closure" in prop ? prop.closure.body : []);
}
