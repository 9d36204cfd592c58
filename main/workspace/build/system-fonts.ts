import { readdirSync } from 'node:fs';
import type * as Os from 'node:os';
import { join } from 'node:path';

const FONT_FILE = /\.(ttf|ttc|otf)$/i;

function fontFolders(): string[] {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Few runs need it, and all would wait for it.
  const home = (require('node:os') as typeof Os).homedir();
  const {
    WINDIR = 'C:\\Windows',
    LOCALAPPDATA = home,
    XDG_DATA_HOME = join(home, '.local/share'),
  } = process.env;
  if (process.platform === 'win32')
    return [join(WINDIR, 'Fonts'), join(LOCALAPPDATA, 'Microsoft/Windows/Fonts')];
  if (process.platform === 'darwin')
    return ['/System/Library/Fonts', '/Library/Fonts', join(home, 'Library/Fonts')];
  return ['/usr/share/fonts', '/usr/local/share/fonts', join(XDG_DATA_HOME, 'fonts'), join(home, '.fonts')];
}

function fontsIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? fontsIn(path) : FONT_FILE.test(entry.name) ? [path] : [];
    });
  } catch {
    // Most of the usual folders do not exist on any one machine.
    return [];
  }
}

export function findSystemFonts(): string[] {
  return fontFolders().flatMap(fontsIn).sort();
}
