// Drives LibreOffice Writer with no display, in a profile of its own.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const TIMEOUT = 120_000;

export class LibreOffice {
  constructor(folder) {
    this.folder = folder;
    this.run('--terminate_after_init');
    const macro = readFileSync(new URL('review.bas', import.meta.url), 'utf8');
    writeFileSync(
      join(folder, 'profile/user/basic/Standard/Module1.xba'),
      '<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">' +
        `${macro.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</script:module>`,
    );
  }

  url(name) {
    return pathToFileURL(join(this.folder, name)).href;
  }

  run(...args) {
    const all = [`-env:UserInstallation=${this.url('profile')}`, '--headless', ...args];
    execFileSync('soffice', all, { cwd: this.folder, stdio: 'ignore', timeout: TIMEOUT });
  }

  /** Writes a file with the same stem in `folder`. */
  convert(name, filter, folder) {
    this.run('--convert-to', filter, '--outdir', folder, name);
  }

  /** review.bas describes the steps. */
  review(source, steps, result) {
    writeFileSync(join(this.folder, 'plan.txt'), steps.map((step) => `${step.join('\t')}\n`).join(''));
    this.run(
      `macro:///Standard.Module1.Review(${[source, 'plan.txt', result].map((name) => `"${this.url(name)}"`)})`,
    );
    const failure = join(this.folder, `${result}.error`);
    if (existsSync(failure)) throw new Error(`review.bas failed at ${readFileSync(failure, 'utf8')}`);
  }
}
