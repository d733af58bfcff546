/** What the templates beside this file get wrong. @module */
import { type Html, html } from "@ruitl/runtime";
export interface User {
  name: string;
  email?: string;
  born: Date;
  tags: string[];
  address: { city: string } | null;
}
export type Status = "new" | "paid" | "sent";
export type Shape = { kind: "circle"; r: number } | {
  kind: "square";
  side: number;
} | { kind: "line" };
export enum Level {
  Low,
  High,
  Top,
}
export const load = (id: number): Promise<User> => Promise.reject(id);
export async function* rows(): AsyncGenerator<User> {
  yield await load(1);
}
export const money = (cents: number): string => `${cents}`;
export const Chip = (props: { label: string; size?: number }): Html =>
  html`${props.label}`;
export const Bare = (): Html => html`x`;
export const Plain = (props: { a: string }) => props.a;
export const Later = (props: { a: string }) =>
  Promise.resolve(html`${props.a}`);
export const Two = (a: string, b: string): Html => html`${a}${b}`;
export const Opt = (props: { a?: string }): Html => html`${props.a}`;
export const Limit = 3;
