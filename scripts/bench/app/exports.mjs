// From choosing Export All to the summary that says it is done.
import { setTimeout as sleep } from 'node:timers/promises';

/** Time for the preview and the checks to finish with an edit. */
const PAUSE_MS = 1000;

/** Runs in the page. The last export's summary stays until the next one starts. */
function watchNextExport() {
  window.exported = new Promise((resolve) => {
    let hasStarted = false;
    const observer = new MutationObserver(() => {
      const summary = document.querySelector('.export-summary');
      if (summary?.querySelector('progress')) hasStarted = true;
      else if (summary && hasStarted) {
        observer.disconnect();
        resolve(summary.textContent);
      }
    });
    observer.observe(document.body, { subtree: true, childList: true });
  });
}

/** Exports every target, and resolves once that has succeeded. */
export async function exportAll({ page, menu }) {
  await page.evaluate(watchNextExport);
  await menu('export.all');
  const summary = await page.evaluate(() => window.exported);
  if (!/Exported \d+ targets/.test(summary)) throw new Error(`The export failed: ${summary}`);
}

/** A word is added to one paragraph before each export. */
export async function timeExports(app, count) {
  const times = [];
  for (let run = 0; run < count; run++) {
    await app.page.locator('.editor-host textarea.inputarea').focus();
    await app.page.keyboard.insertText(' again');
    await sleep(PAUSE_MS);
    const start = performance.now();
    await exportAll(app);
    times.push(performance.now() - start);
  }
  return times;
}
