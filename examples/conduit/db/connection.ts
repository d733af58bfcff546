import { DatabaseSync, type SQLInputValue } from "node:sqlite";

/**
 * A SQLite connection whose queries are tagged templates. Each `${value}` is
 * bound as a parameter, so it can never become part of the SQL.
 */
export class Connection {
  #db: DatabaseSync;

  constructor(path: string, schema: string) {
    this.#db = new DatabaseSync(path);
    this.#db.exec(schema);
  }

  /** Every row. `Row` is the caller's claim about the columns. */
  all<Row>(sql: TemplateStringsArray, ...values: SQLInputValue[]): Row[] {
    return this.#db.prepare(sql.join("?")).all(...values) as Row[];
  }

  /** The first row, if there is one. */
  get<Row>(
    sql: TemplateStringsArray,
    ...values: SQLInputValue[]
  ): Row | undefined {
    return this.all<Row>(sql, ...values)[0];
  }

  /** Runs a statement. For an `INSERT`, returns the id of the new row. */
  run(sql: TemplateStringsArray, ...values: SQLInputValue[]): number {
    const statement = this.#db.prepare(sql.join("?"));
    return Number(statement.run(...values).lastInsertRowid);
  }

  /** Keeps all of the changes that `work` makes or, if it throws, none. */
  transaction<T>(work: () => T): T {
    this.#db.exec("BEGIN");
    try {
      const result = work();
      this.#db.exec("COMMIT");
      return result;
    } catch (error) {
      this.#db.exec("ROLLBACK");
      throw error;
    }
  }

  close(): void {
    this.#db.close();
  }
}
