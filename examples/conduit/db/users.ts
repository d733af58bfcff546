/** Accounts, their public profiles, and who follows whom. @module */
import type { Connection } from "./connection.ts";

/** What a byline shows. `image` is a URL, or empty. */
export interface Author {
  id: number;
  username: string;
  image: string;
}

/** What anyone may see of a user. */
export interface Profile extends Author {
  bio: string;
}

/** What users see of themselves. The password's hash is never part of it. */
export interface User extends Profile {
  email: string;
}

export class Users {
  constructor(private db: Connection) {}

  isEmpty(): boolean {
    return !this.db.get`SELECT 1 FROM users`;
  }

  /** Returns the new user's id. */
  create(username: string, email: string, passwordHash: string): number {
    return this.db.run`
      INSERT INTO users (username, email, password_hash)
      VALUES (${username}, ${email}, ${passwordHash})`;
  }

  profile(username: string): Profile | undefined {
    return this.db.get<Profile>`
      SELECT id, username, image, bio FROM users WHERE username = ${username}`;
  }

  credentials(email: string): { id: number; passwordHash: string } | undefined {
    return this.db.get`
      SELECT id, password_hash AS passwordHash FROM users
      WHERE email = ${email}`;
  }

  updateProfile({ id, username, image, bio }: Profile): void {
    this.db.run`
      UPDATE users SET username = ${username}, image = ${image}, bio = ${bio}
      WHERE id = ${id}`;
  }

  /** With no `passwordHash`, the password stays as it is. */
  updateCredentials(id: number, email: string, passwordHash?: string): void {
    this.db.run`
      UPDATE users SET email = ${email},
        password_hash = coalesce(${passwordHash ?? null}, password_hash)
      WHERE id = ${id}`;
  }

  isFollowing(followerId: number | undefined, authorId: number): boolean {
    return !!this.db.get`
      SELECT 1 FROM follows
      WHERE follower_id = ${followerId ?? null} AND author_id = ${authorId}`;
  }

  setFollowing(followerId: number, authorId: number, on: boolean): void {
    if (on) {
      this.db.run`
        INSERT OR IGNORE INTO follows VALUES (${followerId}, ${authorId})`;
    } else {
      this.db.run`
        DELETE FROM follows
        WHERE follower_id = ${followerId} AND author_id = ${authorId}`;
    }
  }
}
