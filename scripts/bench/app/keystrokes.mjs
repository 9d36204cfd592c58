// From a key going down to the frame in which its effect is drawn.
import { setTimeout as sleep } from 'node:timers/promises';

/** A brisk typist's time between keys, in milliseconds. */
export const PACE = 100;
const WARM_UP = 20;
/** Starts a keyword that no manual has. Each letter added to it changes both the text and the error. */
const STEM = 'zq';
const LETTERS = 'xjvkwy';

/**
 * Runs in the page. Each of `places` must come to show the keyword: a selector, within the frame or not.
 * It also times the `echo`, the frame in which the editor draws the key, which no preview can come before.
 */
function watchNextKey({ key, keyword, places }) {
  const pattern = new RegExp(`${keyword}(?![a-z])`);
  const roots = places.map(({ inFrame }) =>
    inFrame ? document.querySelector('iframe').contentDocument : document,
  );
  const shows = ({ selector }, at) =>
    [...roots[at].querySelectorAll(selector)].some(({ textContent }) => pattern.test(textContent));
  let pressed;
  const timeNextFrame = (report) => {
    // A message posted as a frame begins arrives once that frame has been laid out and painted.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => report(performance.now() - pressed);
    requestAnimationFrame(() => port2.postMessage(undefined));
  };
  const echo = new Promise((resolve) => {
    const once = { capture: true, once: true };
    addEventListener('keydown', ({ timeStamp }) => (pressed = timeStamp), once);
    // Monaco takes a letter on input, and Backspace as it goes down.
    addEventListener(key === 'Backspace' ? 'keydown' : 'input', () => timeNextFrame(resolve), once);
  });
  const shown = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!places.every(shows)) return;
      observer.disconnect();
      timeNextFrame(resolve);
    });
    for (const root of roots) observer.observe(root, { subtree: true, childList: true, characterData: true });
  });
  window.latency = Promise.all([echo, shown]);
}

async function timeKeys(page, places, count) {
  await page.keyboard.insertText(` \\k{${STEM}}.`);
  for (const key of ['ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
  const times = [];
  let keyword = STEM;
  for (let at = 0; at < WARM_UP + count; at++) {
    const key = LETTERS[at % (2 * LETTERS.length)] ?? 'Backspace';
    keyword = key === 'Backspace' ? keyword.slice(0, -1) : keyword + key;
    await page.evaluate(watchNextKey, { key, keyword, places });
    const pause = sleep(PACE);
    await page.keyboard.press(key);
    times.push(await page.waitForFunction(() => window.latency).then((time) => time.jsonValue()));
    await pause;
  }
  const measured = times.slice(WARM_UP);
  return { echoes: measured.map(([echo]) => echo), times: measured.map(([, shown]) => shown) };
}

/** Until both the HTML preview and the Problems pane show the keystroke. */
export async function timeHtml({ page, menu }, count) {
  await menu('view.problems');
  await page.locator('.bottom-panel').waitFor();
  await menu('view.editor');
  await page.locator('.editor-host textarea.inputarea:focus').waitFor({ state: 'attached' });
  const places = [{ selector: '[data-current]', inFrame: true }, { selector: '.bottom-panel .label' }];
  return timeKeys(page, places, count);
}

/** Until the page's new picture is in place, which is when its text is. */
export async function timePdf({ page, menu }, count) {
  await menu('preview.pdf');
  await page.locator('.pdf-page canvas').first().waitFor();
  return timeKeys(page, [{ selector: '.pdf-text span' }], count);
}
