import type { FontFamily } from '../../../../shared/ipc/document';
import { Reporter } from '../../../compiler/diagnostics/diagnostic';
import type { Host } from '../../../compiler/host';
import { builtInFaces } from '../../../compiler/typeset/paper/fonts/built-in-faces';
import type { FaceTraits } from '../../../compiler/typeset/paper/fonts/face';
import { loadInputFaces } from '../../../compiler/typeset/paper/fonts/font-library';
import { isPlainName } from '../../../compiler/typeset/paper/fonts/names';
import { FIELDS, NAME_IDS, readSfnts } from '../../../compiler/typeset/paper/fonts/sfnt';
import type { Compiled } from '../../live/compiled';
import { readFonts } from './drafts';

type NamedFace = Pick<FaceTraits, 'name' | 'family' | 'bold' | 'italic'>;

function familiesOf(faces: readonly NamedFace[], origin: FontFamily['origin']): FontFamily[] {
  const names = [...new Set(faces.map(({ family }) => family))].sort((a, b) => a.localeCompare(b));
  return names.map((name) => {
    const members = faces.filter(({ family }) => family === name);
    const styled = (bold: boolean, italic: boolean): string | undefined =>
      members.find((face) => face.bold === bold && face.italic === italic)?.name;
    return {
      name,
      origin,
      regular: styled(false, false) ?? members[0]?.name ?? name,
      italic: styled(false, true),
      bold: styled(true, false),
      boldItalic: styled(true, true),
    };
  });
}

/** None for a file that cannot be read, which is no fault of the project's. */
function installedFaces(path: string, host: Host): NamedFace[] {
  try {
    return readSfnts(host.readSystemFont(path))
      .map((sfnt) => {
        const style = sfnt.optional('head').uint16(FIELDS.head.macStyle);
        const [name, family] = [sfnt.postScriptName(), sfnt.name(NAME_IDS.family)];
        return { name, family: family || name, bold: (style & 1) !== 0, italic: (style & 2) !== 0 };
      })
      .filter(({ name, family }) => isPlainName(name) && !family.startsWith('.'));
  } catch {
    return [];
  }
}

/** The fonts that a writer can choose from. The installed ones are read once. */
export class FontFamilies {
  private installed: FontFamily[] | undefined;

  async list(fonts: readonly string[], compiled: Compiled): Promise<FontFamily[]> {
    const { host } = compiled;
    const own = (await loadInputFaces(readFonts(fonts, compiled), new Reporter())).map(
      ({ traits }) => traits,
    );
    this.installed ??= familiesOf(
      host.systemFonts().flatMap((path) => installedFaces(path, host)),
      'installed',
    );
    const all = [
      ...familiesOf(own, 'project'),
      ...familiesOf(builtInFaces(host), 'bundled'),
      ...this.installed,
    ];
    return all.filter((family) => all.find(({ name }) => name === family.name) === family);
  }
}
