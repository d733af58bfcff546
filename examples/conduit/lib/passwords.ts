/** Hashes passwords with scrypt, and checks them. @module */
import { Buffer } from "node:buffer";
import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";

interface Cost {
  N: number;
  r: number;
  p: number;
}

/** About 32 MiB for each hash. It is stored with the hash, so it can be raised. */
const COST: Cost = { N: 2 ** 15, r: 8, p: 3 };

/** Returns the cost, a new salt and the hash, as one string to store. */
export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString("base64");
  const key = await derive(password, salt, COST);
  return [COST.N, COST.r, COST.p, salt, key.toString("base64")].join("$");
}

/**
 * Whether `password` is the one that `stored` was made from. With no `stored`,
 * as for an unknown user, it takes just as long to say no.
 */
export async function verifyPassword(
  password: string,
  stored: string | undefined,
): Promise<boolean> {
  if (stored === undefined) {
    await hashPassword(password);
    return false;
  }
  const [N, r, p, salt, expected] = stored.split("$");
  const key = await derive(password, salt, { N: +N, r: +r, p: +p });
  return timingSafeEqual(key, Buffer.from(expected, "base64"));
}

function derive(password: string, salt: string, cost: Cost): Promise<Buffer> {
  const options = { ...cost, maxmem: 256 * cost.N * cost.r };
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they encode letters such as "é".
    scrypt(password.normalize("NFKC"), salt, 32, options, (error, key) => {
      if (error) reject(error);
      else resolve(key);
    });
  });
}
