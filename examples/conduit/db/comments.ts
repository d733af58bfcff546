/** The comments under articles. @module */
import type { Connection } from "./connection.ts";
import type { Author } from "./users.ts";

export interface Comment {
  id: number;
  body: string;
  createdAt: number;
  author: Author;
}

type Row = Omit<Comment, "author"> & Omit<Author, "id"> & { authorId: number };

export class Comments {
  constructor(private db: Connection) {}

  /** Newest first. */
  of(articleId: number): Comment[] {
    return this.db.all<Row>`
      SELECT comments.id, body, created_at AS createdAt,
        author_id AS authorId, username, image
      FROM comments JOIN users ON users.id = author_id
      WHERE article_id = ${articleId}
      ORDER BY comments.id DESC`
      .map(({ authorId, username, image, ...comment }) => ({
        ...comment,
        author: { id: authorId, username, image },
      }));
  }

  create(
    articleId: number,
    authorId: number,
    body: string,
    now = Date.now(),
  ): void {
    this.db.run`
      INSERT INTO comments (article_id, author_id, body, created_at)
      VALUES (${articleId}, ${authorId}, ${body}, ${now})`;
  }

  delete(id: number): void {
    this.db.run`DELETE FROM comments WHERE id = ${id}`;
  }
}
