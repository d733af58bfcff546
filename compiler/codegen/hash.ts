/**
 * A 64-bit hash as 13 characters. It only has to notice change, so it is not
 * cryptographic: Web Crypto is asynchronous, and loading `node:crypto` takes
 * longer than compiling a file.
 */
export function hash(text: string): string {
  let a = 0x243f6a88 ^ text.length;
  let b = 0x13198a2e;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    a = Math.imul(a ^ unit, 0x9e3779b1);
    a ^= a >>> 15;
    b = Math.imul(b + unit | 0, 0x85ebca6b);
    b ^= b >>> 13;
  }
  const whole = BigInt(a >>> 0) << 32n | BigInt(b >>> 0);
  return whole.toString(36).padStart(13, "0");
}
