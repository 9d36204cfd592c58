import { useEffect, useState } from 'react';
import { useApp } from '../../app/hooks';

const TYPING_PAUSE = 300;

/**
 * What `fetch` gives, fetched again after edits, saves and visits to other programs. A change of `key` forgets it.
 */
export function useFresh<Value>(fetch: () => Value | Promise<Value>, key: string): Value | undefined {
  const { compiler, events, buffers } = useApp();
  const [latest, setLatest] = useState<{ readonly key: string; readonly value: Value }>();
  useEffect(() => {
    let [asked, timer] = [0, 0];
    async function refresh(): Promise<void> {
      const turn = ++asked;
      const value = await fetch();
      if (turn === asked) setLatest({ key, value });
    }
    function refreshSoon(): void {
      clearTimeout(timer);
      // An edit that is made from the pane itself shows at once.
      const isInPane = document.activeElement?.matches('.versions, .versions *');
      timer = setTimeout(() => void refresh(), isInPane ? 0 : TYPING_PAUSE);
    }
    const stops = [
      compiler.version.subscribe(refreshSoon),
      buffers.states.subscribe(refreshSoon),
      events.on('history:kept', refreshSoon),
    ];
    window.addEventListener('focus', refreshSoon);
    void refresh();
    return () => {
      asked++;
      clearTimeout(timer);
      stops.forEach((stop) => stop());
      window.removeEventListener('focus', refreshSoon);
    };
  }, [key]);
  return latest?.key === key ? latest.value : undefined;
}
