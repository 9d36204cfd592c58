// The longest tasks on the renderer's and the main process's own threads, from a Chromium trace.
import { readFileSync, rmSync } from 'node:fs';
import { exportAll } from './exports.mjs';
import { PACE } from './keystrokes.mjs';

const SENTENCE = ' The kettle boils, and the tea is made.';
const THREADS = { CrRendererMain: 'renderer', CrBrowserMain: 'main' };

/** In milliseconds, by thread. */
async function longestTasks({ inMain }, path, activity) {
  await inMain(({ contentTracing }) => contentTracing.startRecording({ included_categories: ['toplevel'] }));
  await activity();
  await inMain(({ contentTracing }, path) => contentTracing.stopRecording(path), path);
  const { traceEvents } = JSON.parse(readFileSync(path, 'utf8'));
  rmSync(path);
  const names = traceEvents.filter(({ name }) => name === 'thread_name');
  const threads = new Map(names.map(({ pid, tid, args }) => [`${pid} ${tid}`, THREADS[args.name]]));
  const longest = { renderer: 0, main: 0 };
  for (const { pid, tid, dur = 0 } of traceEvents) {
    const thread = threads.get(`${pid} ${tid}`);
    if (thread) longest[thread] = Math.max(longest[thread], dur / 1000);
  }
  if (!longest.renderer || !longest.main) throw new Error('The trace has no tasks.');
  return longest;
}

export async function measureTasks(app, tracePath) {
  const type = () => app.page.keyboard.type(SENTENCE, { delay: PACE });
  const typing = await longestTasks(app, tracePath, async () => {
    for (let sentence = 0; sentence < 3; sentence++) await type();
  });
  const exporting = await longestTasks(app, tracePath, async () => {
    let isDone = false;
    const typeUntilDone = async () => {
      while (!isDone) await type();
    };
    await Promise.all([exportAll(app).finally(() => (isDone = true)), typeUntilDone()]);
  });
  return { typing, 'typing during an export': exporting };
}
