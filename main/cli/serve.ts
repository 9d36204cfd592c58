import { dirname, relative, sep } from 'node:path';
import type { FinishedFile } from '../workspace/build/output';
import { isInside } from '../workspace/build/paths';
import { folderAddress, ServedSite } from '../workspace/serve/served-site';
import { SiteServer } from '../workspace/serve/site-server';
import type { Terminal } from './terminal';

/** Tried first, so that the address stays the same from one run to the next. */
const USUAL_PORT = 8420;

/**
 * Starts the server of `--serve`, and gives the function to call with the files of each good build.
 * If it cannot start, it says why and gives nothing.
 */
export async function startServing(
  port: string | undefined,
  terminal: Pick<Terminal, 'say'>,
): Promise<((outputs: readonly FinishedFile[]) => void) | undefined> {
  const site = new ServedSite();
  const server = new SiteServer(site);
  let origin: string;
  try {
    origin = await (port === undefined
      ? server.listen(USUAL_PORT).catch(() => server.listen(0))
      : server.listen(Number(port)));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = code === 'EADDRINUSE' ? 'another program is using it' : message;
    terminal.say(`cannot serve on port ${port ?? USUAL_PORT}: ${reason}. Choose another with --port.`);
    return undefined;
  }

  const announced = new Set<string>();
  return (outputs) => {
    const files = outputs.filter(({ target }) => target.format === 'site');
    // A project's editions and languages keep their places, so that the links between them work.
    const root = commonFolder(files.map(({ path }) => path));
    const named = new Map(files.map(({ path, bytes }) => [relative(root, path).replaceAll(sep, '/'), bytes]));
    site.replace(named);
    for (const home of [...named.keys()].filter((name) => /(^|\/)index\.html$/.test(name))) {
      if (!announced.has(home)) terminal.say(`serving the site at ${origin}${folderAddress(home)}`);
      announced.add(home);
    }
  };
}

function commonFolder(paths: readonly string[]): string {
  let folder = dirname(paths[0] ?? '');
  for (const path of paths)
    while (!isInside(folder, path) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
}
