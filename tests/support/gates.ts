/** Promises by name, which a test settles when it chooses. */
export class Gates<T> {
  #gates = new Map<string, PromiseWithResolvers<T>>();

  /** The promise for `name`. */
  wait = (name: string): Promise<T> => this.#gate(name).promise;

  open(name: string, value: T): void {
    this.#gate(name).resolve(value);
  }

  fail(name: string): void {
    this.#gate(name).reject(new Error(`${name} failed`));
  }

  #gate(name: string): PromiseWithResolvers<T> {
    const gate = this.#gates.get(name) ?? Promise.withResolvers<T>();
    this.#gates.set(name, gate);
    return gate;
  }
}
