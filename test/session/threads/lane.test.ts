import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Lane } from '../../../main/session/threads/lane';
import { scratchFolder } from '../../support/scratch';

/** Answers with the text that it was last given. It dies on request: always, or only the first time. */
const THREAD = `
const { parentPort } = require('node:worker_threads');
const { existsSync, writeFileSync } = require('node:fs');
let text;
parentPort.on('message', (message) => {
  if (message.kind === 'text') return void (text = message.text);
  if (message.request === 'always') throw new Error('out of cheese');
  if (message.request === 'once' && !existsSync(__filename + '.died')) {
    writeFileSync(__filename + '.died', '');
    process.exit(1);
  }
  parentPort.postMessage({ id: message.id, value: text });
});`;

const newLane = () =>
  new Lane(join(scratchFolder({ 'thread.cjs': THREAD }), 'thread.cjs'), () => [
    { kind: 'text', path: 'a', text: 'unsaved' },
  ]);

test('a thread that dies is replaced, brought up to date and asked again', async () => {
  expect(await newLane().ask('document:words', 'once')).toEqual({ value: 'unsaved' });
});

test('a question that kills every thread fails alone', async () => {
  const lane = newLane();
  const replies = await Promise.all([
    lane.ask('document:words', 'always'),
    lane.ask('document:words', 'harmless'),
  ]);
  expect(replies).toEqual([{ error: 'The compiler failed: out of cheese' }, { value: 'unsaved' }]);
});
