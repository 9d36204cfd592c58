// Memory over a long run of edits.
const WORD = ' kettle';
const SAMPLES = 5;

/** Resident memory. The compiler's threads are in the main process. */
async function sample({ inMain }, devTools, edits) {
  await devTools.send('HeapProfiler.collectGarbage');
  const metrics = await inMain(({ app }) => app.getAppMetrics());
  const resident = (kind) =>
    metrics.reduce((sum, { type, memory }) => sum + (type === kind ? memory.workingSetSize / 1024 : 0), 0);
  return { edits, megabytes: resident('Browser') + resident('Tab') };
}

/** Types a word and rubs it out, again and again, so that the document does not grow. */
export async function measureMemory(app, edits) {
  const { page } = app;
  const devTools = await page.context().newCDPSession(page);
  const keys = [...WORD, ...Array(WORD.length).fill('Backspace')];
  const samples = [];
  for (let edit = 1; edit <= edits; edit++) {
    await page.keyboard.press(keys[(edit - 1) % keys.length]);
    if (edit % (edits / SAMPLES) === 0) samples.push(await sample(app, devTools, edit));
  }
  return samples;
}
