import type { ReactNode } from 'react';
import type { FontFamily } from '../../../shared/ipc/document';
import { useCompiled } from '../../app/hooks';
import { Select } from '../../widgets/field';
import { type Editing, Resettable } from './choice-field';
import { valuesIn } from './choices';
import { FONT_ROLES, withFont } from './font-roles';

export const FONT_KEYS = FONT_ROLES.map(({ shownBy: [key] }) => key);

const titleOf = ({ name, origin }: FontFamily): string =>
  origin === 'bundled' ? name : `${name} (${origin})`;

interface FontFieldsProps {
  /** The document's font files. */
  readonly fonts: readonly string[];
  readonly editing: Editing;
}

/** A list of font families for each of text, headings and code. */
export function FontFields({ fonts, editing: { own, inherited, onChange } }: FontFieldsProps): ReactNode {
  const families = useCompiled('document:font-families', fonts) ?? [];
  const familyOf = (face: string | undefined): FontFamily | undefined =>
    families.find(({ regular, italic, bold, boldItalic }) =>
      [regular, italic, bold, boldItalic].some((each) => each && each === face),
    );
  return FONT_ROLES.map((role) => {
    const [key, place] = role.shownBy;
    const [chosen, otherwise] = [valuesIn(own, key)?.[place], inherited[key]?.values[place]];
    const face = chosen || otherwise || '';
    const family = familyOf(face);
    const options = families.map((each) => [each.name, titleOf(each)] as const);
    function choose(name?: string): void {
      const next = families.find((each) => each.name === name && each !== familyOf(otherwise));
      onChange(withFont(own, role, next));
    }
    return (
      <Resettable key={key} label={role.label} onReset={chosen ? () => choose() : undefined}>
        <Select
          label={role.label}
          description={family?.origin === 'installed' ? 'Any computer that builds this needs it.' : undefined}
          value={family?.name ?? face}
          options={family ? options : [[face, face], ...options]}
          onChange={choose}
        />
      </Resettable>
    );
  });
}
