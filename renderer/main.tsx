import './styles/index.css';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Response } from '../shared/ipc/contract';
import { counted, fileName } from '../shared/text';
import { App } from './app/app';
import { invoke, MainEvents, Refusal } from './core/ipc';
import { watchShortcuts } from './core/shortcuts';
import { FEATURES } from './features';
import { Frame } from './workbench/frame';

/** Shows the failures that nobody catches. */
function reportRejections({ toasts }: App): void {
  window.addEventListener('unhandledrejection', (event) => {
    // Monaco rejects with this error whenever it loses interest in an answer.
    const isCancellation = event.reason instanceof Error && event.reason.name === 'Canceled';
    if (!isCancellation) toasts.report(event.reason);
    if (isCancellation || event.reason instanceof Refusal) event.preventDefault();
  });
}

/** The window closes only when its unsaved work has been saved or given up. */
function consentToClosing({ events, tabKeeper }: App): void {
  let isClosing = false;
  async function close(): Promise<void> {
    if (isClosing) return;
    isClosing = true;
    let isSafe = false;
    try {
      isSafe = await tabKeeper.closeAll();
    } finally {
      isClosing = false;
      await invoke(isSafe ? 'app:close' : 'app:stay-open');
    }
  }
  events.on('app:closing', () => void close());
}

/** Brings back the unsaved work that a crash interrupted. */
function recover({ buffers, toasts }: App, recovered: Response<'buffer:recover'>): void {
  for (const buffer of recovered.buffers) buffers.adopt(buffer);
  for (const problem of recovered.problems) toasts.show(problem, 'error');
  const [only, second] = recovered.buffers;
  if (only)
    toasts.show(
      `Unsaved work in ${second ? counted(recovered.buffers.length, 'file') : fileName(only.path)} was recovered.`,
    );
}

async function start(): Promise<void> {
  const events = new MainEvents();
  const [starting, recovering] = [invoke('app:start'), invoke('buffer:recover')];
  const startUp = await starting;
  const app = new App(events, startUp);
  reportRejections(app);
  consentToClosing(app);
  events.on('app:command', (id) => app.commands.runUnlessBlocked(id));
  events.on('app:problem', (message) => app.toasts.show(message, 'error'));

  const features = FEATURES.map((feature) => feature(app));
  for (const { commands = {} } of features) app.commands.register(commands);
  watchShortcuts(app.commands);

  await recovering.then((recovered) => recover(app, recovered), app.toasts.report);
  // The first file is asked for before the window is drawn, so that neither process waits for the other.
  const restoring = app.tabKeeper.restore(startUp.session);
  flushSync(() =>
    createRoot(document.getElementById('root') ?? document.body).render(
      <Frame app={app} features={features} />,
    ),
  );
  await restoring;
  await invoke('app:ready');
  document.body.dataset.ready = 'true';
}

void start();
