import { Sheets } from '../sheets';

export const sheetFor: Sheets['sheetFor'] = (...request) => new Sheets().sheetFor(...request);
export const sourceOf: Sheets['sourceOf'] = (...request) => new Sheets().sourceOf(...request);
