import type { Words } from '../words';

/** The phrases are English where they are used. */
export const EN: Words = { lowersLabels: true, phrases: {} };
