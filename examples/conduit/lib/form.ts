/** Checks a posted form, and carries its values and errors back to the page. @module */
import * as v from "valibot";

/** What a form shows. The names of its fields are checked in templates. */
export interface Form<Name extends string> {
  values?: Partial<Record<Name, string>>;
  errors?: Partial<Record<Name, string>>;
}

/** A form as it was posted. It has `data` only if it has no errors. */
export interface PostedForm<Name extends string, Data> extends Form<Name> {
  data?: Data;
}

type Schema = v.ObjectSchema<v.ObjectEntries, undefined>;

/** The state of the form that `S` checks. */
export type FormOf<S extends Schema> = Form<keyof S["entries"] & string>;

/** Checks the fields that `schema` names. A missing field counts as empty. */
export function parseForm<S extends Schema>(
  schema: S,
  body: Record<string, unknown>,
): PostedForm<keyof S["entries"] & string, v.InferOutput<S>> {
  const values: Record<string, string> = {};
  const errors: Record<string, string> = {};
  for (const name of Object.keys(schema.entries)) {
    const value = typeof body[name] === "string" ? body[name] : "";
    // Browsers send a line break as two characters, and SQLite's driver cuts
    // text off at a NUL.
    values[name] = value.replaceAll("\r\n", "\n").replaceAll("\0", "");
  }
  const result = v.safeParse(schema, values);
  for (const issue of result.issues ?? []) {
    errors[String(issue.path?.[0].key)] ??= issue.message;
  }
  const data = result.success ? result.output : undefined;
  return { ...{ values, errors } as FormOf<S>, data };
}

/** The props that tie a field to a form: `@Field(...field(form, "email"))`. */
export function field<Name extends string>(
  form: Form<Name>,
  name: NoInfer<Name>,
): { name: Name; value?: string; error?: string; autofocus: boolean } {
  const errors = Object.entries(form.errors ?? {});
  return {
    name,
    value: form.values?.[name],
    error: form.errors?.[name],
    // The first error gets the focus, so it is scrolled to and read out.
    autofocus: errors.find(([, message]) => message)?.[0] === name,
  };
}
