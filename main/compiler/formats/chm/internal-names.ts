import type { DirectiveUse } from '../../config/settings';
import type { Reporter } from '../../diagnostics/diagnostic';
import type { FileNames } from '../html/plan/names';

/** In characters, so that the UTF-8 of any name stays within the 512 bytes that readers allow. */
const LONGEST_PATH = 120;

/** The names that directives give to files inside the CHM file. */
export class InternalNames {
  constructor(
    private readonly taken: FileNames,
    private readonly report: Reporter,
  ) {}

  /** A free path as near to `wanted` as the format allows, without the characters that `forbidden` matches. */
  claim(wanted: string, use: DirectiveUse | undefined, forbidden = /\p{Cc}/gu): string {
    const steps = wanted.split(/[/\\]/).filter((step) => step !== '' && step !== '.');
    const safeSteps = steps.map((step) => step.replace(forbidden, '_')).filter((step) => step !== '..');
    const safe = safeSteps.join('/');
    const fits = Buffer.byteLength(safe) <= 4 * LONGEST_PATH;
    const path =
      (fits
        ? safe
        : [...safe]
            .slice(-LONGEST_PATH)
            .join('')
            .replace(/^[/.]+/, '')) || 'anon';
    const name = this.taken.reserve(path.replace(/^[#$]/, '_'));
    if (/^[#$]/.test(path)) {
      this.report.error('reserved-name', use?.directive, {
        message: `a file inside a CHM file cannot be called '${path}'`,
        hint: 'Names that start with # or $ are kept for the format itself. Choose another.',
      });
    } else if (use && name !== steps.join('/')) {
      this.report.warn('changed-name', use.directive, {
        message: `'${wanted}' is called '${name}' inside the CHM file`,
        hint: 'Choose a short name with no ".." in it, which no page or other file has.',
      });
    }
    return name;
  }
}
