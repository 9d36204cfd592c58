// The shapes of the parameters that clients send. The library declares their types but checks nothing.
import * as v from 'valibot';
import { ErrorCodes, ResponseError } from 'vscode-languageserver';

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const Position = v.object({ line: count, character: count });
export const Range = v.object({ start: Position, end: Position });

export const IN_FILE = { textDocument: v.object({ uri: v.string() }) };
export const AT_POSITION = { ...IN_FILE, position: Position };
export const IN_RANGE = { ...IN_FILE, range: Range };

export type Params<Entries extends v.ObjectEntries> = v.InferOutput<v.ObjectSchema<Entries, undefined>>;

export function readParams<Entries extends v.ObjectEntries>(
  entries: Entries,
  params: unknown,
): Params<Entries> {
  const result = v.safeParse(v.object(entries), params);
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new ResponseError(ErrorCodes.InvalidParams, `${v.getDotPath(issue) ?? 'params'}: ${issue.message}`);
}
