/** Articles, with their tags and favourites. @module */
import type { Connection } from "./connection.ts";
import type { Author } from "./users.ts";

/** What an author writes. `body` is Markdown. */
export interface Draft {
  title: string;
  description: string;
  body: string;
  tags: string[];
}

export interface Article extends Draft {
  id: number;
  slug: string;
  createdAt: number;
  updatedAt: number;
  author: Author;
  favourites: number;
  /** Whether the viewer has made it a favourite. */
  isFavourite: boolean;
}

export type Order = "newest" | "popular";

/** Which articles to list. Each filter that is given narrows the list. */
export interface ArticleQuery {
  tag?: string;
  authorId?: number;
  favouriteOf?: number;
  followedBy?: number;
  viewerId?: number;
  order?: Order;
  /** Counts from 1. */
  page?: number;
  pageSize?: number;
}

/** One page of a list. An empty list has one page. */
export interface ArticleList {
  articles: Article[];
  page: number;
  pageCount: number;
}

interface Row extends Omit<Article, "author" | "tags" | "isFavourite"> {
  authorId: number;
  username: string;
  image: string;
  /** A JSON array. */
  tags: string;
  isFavourite: 0 | 1;
}

export class Articles {
  constructor(private db: Connection) {}

  list(query: ArticleQuery): ArticleList {
    const { tag = null, authorId = null } = query;
    const { favouriteOf = null, followedBy = null } = query;
    const { order = "newest", page = 1, pageSize = 10 } = query;
    const rows = this.db.all<{ slug: string; total: number }>`
      SELECT slug, count(*) OVER () AS total FROM articles
      WHERE (${authorId} IS NULL OR author_id = ${authorId})
        AND (${tag} IS NULL OR id IN
          (SELECT article_id FROM tags WHERE name = ${tag}))
        AND (${favouriteOf} IS NULL OR id IN
          (SELECT article_id FROM favourites WHERE user_id = ${favouriteOf}))
        AND (${followedBy} IS NULL OR author_id IN
          (SELECT author_id FROM follows WHERE follower_id = ${followedBy}))
      ORDER BY
        CASE ${order} WHEN 'popular' THEN
          (SELECT count(*) FROM favourites WHERE article_id = id)
        END DESC,
        created_at DESC, id DESC
      LIMIT ${pageSize} OFFSET ${(page - 1) * pageSize}`;
    return {
      // SQLite runs in this process, so a query for each row is cheap.
      articles: rows.map(({ slug }) => this.find(slug, query.viewerId)!),
      page,
      pageCount: Math.ceil((rows[0]?.total ?? 1) / pageSize),
    };
  }

  find(slug: string, viewerId?: number): Article | undefined {
    const row = this.db.get<Row>`
      SELECT a.id, slug, title, description, body,
        created_at AS createdAt, updated_at AS updatedAt,
        author_id AS authorId, username, image,
        (SELECT json_group_array(name) FROM tags WHERE article_id = a.id)
          AS tags,
        (SELECT count(*) FROM favourites WHERE article_id = a.id) AS favourites,
        EXISTS (SELECT 1 FROM favourites
          WHERE article_id = a.id AND user_id = ${viewerId ?? null})
          AS isFavourite
      FROM articles AS a JOIN users ON users.id = author_id
      WHERE slug = ${slug}`;
    if (!row) return;
    const { authorId, username, image, ...article } = row;
    return {
      ...article,
      author: { id: authorId, username, image },
      tags: JSON.parse(row.tags),
      isFavourite: row.isFavourite === 1,
    };
  }

  popularTags(): string[] {
    return this.db.all<{ name: string }>`
      SELECT name FROM tags GROUP BY name ORDER BY count(*) DESC, name LIMIT 20`
      .map(({ name }) => name);
  }

  /** Returns the new article's slug. */
  create(authorId: number, draft: Draft, now = Date.now()): string {
    return this.db.transaction(() => {
      const slug = this.#freeSlug(draft.title);
      const id = this.db.run`
        INSERT INTO articles
          (author_id, slug, title, description, body, created_at, updated_at)
        VALUES (${authorId}, ${slug}, ${draft.title}, ${draft.description},
          ${draft.body}, ${now}, ${now})`;
      this.#setTags(id, draft.tags);
      return slug;
    });
  }

  /** The slug stays as it is, so that links to the article keep working. */
  update(id: number, { title, description, body, tags }: Draft): void {
    this.db.transaction(() => {
      this.db.run`
        UPDATE articles SET title = ${title}, description = ${description},
          body = ${body}, updated_at = ${Date.now()}
        WHERE id = ${id}`;
      this.#setTags(id, tags);
    });
  }

  delete(id: number): void {
    this.db.run`DELETE FROM articles WHERE id = ${id}`;
  }

  setFavourite(id: number, userId: number, on: boolean): void {
    if (on) {
      this.db.run`INSERT OR IGNORE INTO favourites VALUES (${id}, ${userId})`;
    } else {
      this.db.run`
        DELETE FROM favourites
        WHERE article_id = ${id} AND user_id = ${userId}`;
    }
  }

  #setTags(id: number, tags: string[]): void {
    this.db.run`DELETE FROM tags WHERE article_id = ${id}`;
    for (const tag of tags) {
      this.db.run`INSERT OR IGNORE INTO tags VALUES (${id}, ${tag})`;
    }
  }

  /** The title's words, and a number if another article has the same ones. */
  #freeSlug(title: string): string {
    const words = title.toLowerCase().replace(/['’]/g, "")
      .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu);
    const base = words?.join("-") ?? "article";
    for (let n = 1;; n++) {
      const slug = n === 1 ? base : `${base}-${n}`;
      if (!this.db.get`SELECT 1 FROM articles WHERE slug = ${slug}`) {
        return slug;
      }
    }
  }
}
