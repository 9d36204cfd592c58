import { expect, test, vi } from 'vitest';
import { latest } from '../../../renderer/panes/preview/viewer/latest';

const settle = () => new Promise((resolve) => setImmediate(resolve));

test('requests made together lead to one run', async () => {
  const task = vi.fn(async () => {});
  const refresh = latest(task, vi.fn());
  refresh();
  refresh();
  await settle();
  expect(task).toHaveBeenCalledTimes(1);
});

test('requests made during a run lead to one more, which sees the last of them', async () => {
  let typed = 'a';
  let finish = () => {};
  const seen: string[] = [];
  const refresh = latest(() => {
    seen.push(typed);
    return new Promise((resolve) => (finish = resolve));
  }, vi.fn());
  for (typed of ['a', 'ab', 'abc', 'abcd']) {
    refresh();
    await settle();
  }
  expect(seen).toEqual(['a']);
  finish();
  await settle();
  finish();
  await settle();
  expect(seen).toEqual(['a', 'abcd']);
});

test('a failure is reported and does not stop later runs', async () => {
  const task = vi.fn().mockRejectedValueOnce('broken').mockResolvedValue(undefined);
  const onError = vi.fn();
  const refresh = latest(task, onError);
  refresh();
  await settle();
  refresh();
  await settle();
  expect(onError.mock.calls).toEqual([['broken']]);
  expect(task).toHaveBeenCalledTimes(2);
});

test('a request made in a microtask of the same event needs no run of its own', async () => {
  let runs = 0;
  const refresh = latest(
    async () => void runs++,
    () => {},
  );
  refresh();
  queueMicrotask(refresh);
  await new Promise((resolve) => setTimeout(resolve));
  expect(runs).toBe(1);
});
