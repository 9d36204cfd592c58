import { sep } from 'node:path';
import type { Reporter } from '../../compiler/diagnostics/diagnostic';
import type { Output } from './output';

/** Windows takes these for devices, whatever follows the first dot. */
const DEVICE_NAME = /^(con|prn|aux|nul|(com|lpt)[1-9¹²³]) *(\.|$)/i;

/** The same for two paths that the usual disks of Windows or macOS take for one file. */
export function foldedPath(path: string): string {
  return path.normalize('NFC').toLowerCase();
}

/** The first part of an output's name that Windows keeps for a device. */
export function deviceNameIn(name: string): string | undefined {
  return name
    .replaceAll(sep, '/')
    .split('/')
    .find((part) => DEVICE_NAME.test(part));
}

/** Warns, on every system, of outputs that cannot all be stored on Windows or macOS. */
export function checkPortableNames(outputs: readonly Output[], report: Reporter): void {
  const firstByPath = new Map<string, Output>();
  for (const output of outputs) {
    const device = deviceNameIn(output.name);
    if (device !== undefined) {
      report.warn('unportable-name', undefined, {
        message: `the output "${output.name}" cannot exist on Windows, which reserves the name "${device}"`,
        hint: 'Give it another name.',
      });
    }
    const folded = foldedPath(output.path);
    const first = firstByPath.get(folded) ?? output;
    firstByPath.set(folded, first);
    if (first.path !== output.path) {
      report.warn('unportable-name', undefined, {
        message: `the outputs "${first.name}" and "${output.name}" are one file on Windows or macOS`,
        hint: 'Give one of them a name that differs in more than its case.',
      });
    }
  }
}
