// The entry point of `plaice --lsp`.
import { LanguageServer } from './language-server';
import { openTransport } from './transport';

/** Time to answer what was sent just before the input ended. */
const LAST_ANSWERS_MS = 250;
const CLIENT_POLL_MS = 1000;

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Another process may hold the stream open after the client dies. A client in another container cannot be watched. */
function onceEnded(processId: number, callback: () => void): void {
  if (isRunning(processId)) setInterval(() => isRunning(processId) || callback(), CLIENT_POLL_MS).unref();
}

/**
 * Serves one client until it exits, closes the stream or dies, and says whether it asked to shut down first.
 * It rejects if the stream loses its framing, since no later message could then be found.
 */
export async function serveOnStandardStreams(): Promise<boolean> {
  const { connection, notify, flush } = openTransport(process.stdin, process.stdout);
  let finish: () => void;
  const server = new LanguageServer({
    notify,
    watchClient: (processId) => onceEnded(processId, () => finish()),
  });

  await new Promise<void>((resolve, reject) => {
    finish = resolve;
    connection.onRequest((method, params) => server.request(method, params));
    connection.onNotification((method, params) =>
      method === 'exit' ? finish() : server.notice(method, params),
    );
    connection.onError(([{ message }]) =>
      reject(new Error(`the connection to the editor failed: ${message.replace(/\n.*/s, '')}`)),
    );
    process.stdin.once('end', () => setTimeout(finish, LAST_ANSWERS_MS));
    connection.listen();
  });

  await Promise.all([server.close(), flush()]);
  return server.isShutDown;
}
