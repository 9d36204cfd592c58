import { createContext, useContext, useEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import type { CompiledChannel, Request, Response } from '../../shared/ipc/contract';
import type { Snapshot } from '../../shared/ipc/language';
import { valueOf } from '../core/compiler';
import type { Arguments } from '../core/ipc';
import type { App } from './app';

export const AppContext = createContext<App | undefined>(undefined);

export function useApp(): App {
  const app = useContext(AppContext);
  if (!app) throw new Error('This component must be inside the window’s frame.');
  return app;
}

/** The latest answer, kept up to date. It is `undefined` only until the first arrives. */
export function useCompiled<Name extends CompiledChannel>(
  name: Name,
  payload: Request<Name>,
  delay = 0,
): Response<Name> | undefined {
  const { compiler } = useApp();
  const [answer, setAnswer] = useState<Response<Name>>();
  useEffect(() => {
    let wanted = true;
    const stop = compiler.follow(async () => {
      const fresh = await compiler.ask(name, ...([payload] as Arguments<Name>));
      if (wanted && fresh !== undefined) setAnswer(fresh);
    }, delay);
    return () => {
      wanted = false;
      stop();
    };
  }, [name, JSON.stringify(payload), delay]);
  return answer;
}

const TYPING_PAUSE = 350;

/** A large answer, kept up to date while the component is mounted. Nothing is sent or drawn unless it changes. */
export function useSnapshot<Value>(
  fetch: (known: string) => Promise<Snapshot<Value> | undefined>,
  key = '',
): Value | undefined {
  const { compiler } = useApp();
  const [value, setValue] = useState<Value>();
  const known = useRef('');
  const commandCount = useStore(compiler.commandCount);
  useEffect(() => {
    let wanted = true;
    const stop = compiler.follow(async () => {
      const snapshot = await fetch(known.current);
      if (!wanted || !snapshot?.json) return;
      known.current = snapshot.digest;
      setValue(valueOf(snapshot));
    }, TYPING_PAUSE);
    return () => {
      wanted = false;
      stop();
    };
  }, [key, commandCount]);
  return value;
}
