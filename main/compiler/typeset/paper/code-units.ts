// V8 stores strings in many forms, and a loop that has met more than four looks up `charCodeAt` anew for every
// character. These are looked up once.

/* eslint-disable @typescript-eslint/unbound-method -- Each is given its string with `call`. */
export const { charCodeAt, codePointAt } = String.prototype;
