/**
 * Runs a task whenever asked, but never twice at once. Any number of requests made during a run lead to
 * one more run. So there is no queue to fall behind and no delay to wait out, and the last request is served.
 */
export function latest(task: () => Promise<void>, onError: (error: unknown) => void): () => void {
  let running = false;
  let wanted = false;

  async function run(): Promise<void> {
    running = true;
    // A keystroke makes two requests: for its edit, and then in a microtask for its cursor.
    await Promise.resolve();
    await Promise.resolve();
    while (wanted) {
      wanted = false;
      await task().catch(onError);
    }
    running = false;
  }

  return () => {
    wanted = true;
    if (!running) void run();
  };
}
