// The main thread's copy of what the compiler threads work from, and the way to change it.
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { CompiledChannel, Reply } from '../../../shared/ipc/contract';
import { applyChanges, type TextChange } from '../../../shared/text';
import { BUNDLE_FOLDER } from '../paths';
import { announce } from '../window';
import { Lane } from '../../session/threads/lane';
import type { Plan, Update } from '../../session/live/plan';

const laneOf = (script: string): Lane => new Lane(join(BUNDLE_FOLDER, script), snapshot);
const lanes = { compile: laneOf('compile.worker.js'), background: laneOf('compile.worker.js') };
const texts = new Map<string, string>();
let currentPlan: Plan | undefined;

/** The updates that give a new thread the plan and the editor's texts. */
export function snapshot(): Update[] {
  const updates = [...texts].map(([path, text]): Update => ({ kind: 'text', path, text }));
  return currentPlan ? [{ kind: 'plan', plan: currentPlan }, ...updates] : updates;
}

function update(update: Update): void {
  for (const lane of Object.values(lanes)) lane.update(update);
  // The renderer knows of its own edits.
  if (update.kind !== 'edit') announce('document:changed', undefined);
}

export function askCompiler(
  lane: keyof typeof lanes,
  name: CompiledChannel,
  request: unknown,
): Promise<Reply> {
  return lanes[lane].ask(name, request);
}

export function setPlan(plan: Plan): void {
  if (isDeepStrictEqual(plan, currentPlan)) return;
  currentPlan = plan;
  update({ kind: 'plan', plan });
}

/** The text of a file that is open in the editor. */
export const liveText = (path: string): string | undefined => texts.get(path);

export function setText(path: string, text: string): void {
  texts.set(path, text);
  update({ kind: 'text', path, text });
}

export function editText(path: string, changes: readonly TextChange[]): void {
  const text = texts.get(path);
  if (text === undefined) throw new Error(`${path} is not open.`);
  update({ kind: 'edit', path, changes });
  texts.set(path, applyChanges(text, changes));
}

/** The file is no longer open, so the compiler goes by the disk. */
export function dropText(path: string): void {
  texts.delete(path);
  update({ kind: 'text', path, text: undefined });
}

/** The compiler reads each file once, until it hears this. */
export function changedOnDisk(path: string): void {
  update({ kind: 'disk', path });
}
