import type { Reporter } from '../../../diagnostics/diagnostic';
import type { FontFile } from '../../../document/model';
import { afmFace } from './afm';
import type { Face, Type1Program } from './face';
import { FontError } from './names';
import { readSfnts } from './sfnt';
import { sfntFace } from './sfnt-face';
import { readType1 } from './type1';

/** The faces of the font files among the inputs. Each file that cannot be used is an error. */
export function readInputFaces(files: readonly FontFile[], report: Reporter): Face[] {
  function attempt<T>(file: FontFile, read: () => T[]): T[] {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof FontError)) throw error;
      report.error('bad-font', undefined, {
        message: `cannot use the font file ${file.name}: it ${error.message}`,
        hint: 'Replace it with a whole TrueType, OpenType, Type 1 or AFM file.',
      });
      return [];
    }
  }

  const type1Files = files
    .filter(({ type }) => type === 'pfa' || type === 'pfb')
    .flatMap((file) => attempt(file, () => [{ file, program: readType1(file.bytes) }]));
  const programs = new Map<string, Type1Program>(type1Files.map(({ program }) => [program.name, program]));

  const faces = files.flatMap((file) =>
    attempt(file, () => {
      if (file.type === 'afm') return [afmFace(file.bytes, programs)];
      return file.type === 'truetype' ? readSfnts(file.bytes).map((sfnt) => sfntFace(sfnt)) : [];
    }),
  );

  for (const { file, program } of type1Files) {
    if (faces.some(({ traits }) => traits.name === program.name)) continue;
    report.error('bad-font', undefined, {
      message: `no metrics are available for the Type 1 font '${program.name}' in ${file.name}`,
      hint: 'Add its AFM file to the inputs.',
    });
  }
  return faces;
}
