/** Milliseconds, less any for which this process was kept waiting. The app may have been too, and is not to blame. */
export function runningClock() {
  let [time, last] = [0, performance.now()];
  const read = () => {
    const now = performance.now();
    time += Math.min(now - last, 50);
    last = now;
    return time;
  };
  setInterval(read, 10).unref();
  return read;
}
