import './design.css';
import { type ReactNode, useState } from 'react';
import type { ProjectDirective, ProjectDocument } from '../../../shared/project';
import { Field } from '../../widgets/field';
import { ChoiceField, type Editing, presentValues, Resettable, setValues, useEditing } from './choice-field';
import { type Choice, PAPER_SIZE, TEXT_SIZE, valuesIn, withUses } from './choices';
import { LivePreview, ThemeCards } from './design-previews';
import { FONT_KEYS, FontFields } from './font-fields';
import type { LoadPainter } from './page-picture';

const LOGO: Choice = { kind: 'file', key: 'logo', label: 'Logo', files: 'pictures' };
const SUBTITLE: Choice = { kind: 'text', key: 'subtitle', label: 'Subtitle' };
const FOOTER: Choice = { kind: 'text', key: 'footer', label: 'Footer' };
const DRAFT: Choice = { kind: 'flag', key: 'draft', label: 'Mark every page as a draft' };
const KEYS = [
  ...[LOGO, SUBTITLE, FOOTER, DRAFT, PAPER_SIZE, TEXT_SIZE].map(({ key }) => key),
  ...['theme', 'accent', 'author', 'language', ...FONT_KEYS],
];

function languageChoice(tags: readonly string[]): Choice {
  const names = new Intl.DisplayNames('en', { type: 'language' });
  const named = tags.map((tag) => [tag, names.of(tag) ?? tag] as const);
  named.sort(([, a], [, b]) => a.localeCompare(b));
  return { kind: 'options', key: 'language', label: 'Language', options: [['', 'Not stated'], ...named] };
}

function AccentField({ editing }: { readonly editing: Editing }): ReactNode {
  const [value = ''] = presentValues(editing, 'accent');
  const whole = value.replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  return (
    <div className="accent">
      <ChoiceField choice={{ kind: 'text', key: 'accent', label: 'Colour' }} editing={editing} />
      <input
        type="color"
        aria-label="Pick a colour"
        value={/^#[\da-f]{6}$/i.test(whole) ? whole : '#000000'}
        onChange={({ target }) => setValues(editing, 'accent', [target.value])}
      />
    </div>
  );
}

/** Every author counts, so these are added to any that the sources name. */
function AuthorsField({ editing: { own, inherited, onChange } }: { readonly editing: Editing }): ReactNode {
  const [typed, setTyped] = useState<string>();
  const { values = [], file } = inherited.author ?? {};
  function change(text: string): void {
    const names = text.split(';').flatMap((name) => name.trim() || []);
    onChange(withUses(own, 'author', ...names.map((name) => [name])));
  }
  return (
    <Resettable label="Authors" onReset={valuesIn(own, 'author') && (() => change(''))}>
      <Field
        label="Authors"
        placeholder="With ; between them"
        description={file && `After ${values.join('; ')}, in ${file}.`}
        value={typed ?? own.flatMap(([key, name = '']) => (key === 'author' ? name : [])).join('; ')}
        onChange={(text) => {
          setTyped(text);
          change(text);
        }}
        onBlur={() => setTyped(undefined)}
      />
    </Resettable>
  );
}

interface DesignFormProps {
  readonly document: ProjectDocument;
  /** The tags of the languages that Plaice has words for. */
  readonly languages: readonly string[];
  readonly loadPainter: LoadPainter;
  readonly onChange: (directives: readonly ProjectDirective[]) => void;
}

/** How a document looks in every format. The choices become its directives in the project file. */
export function DesignForm({ document, languages, loadPainter, onChange }: DesignFormProps): ReactNode {
  const { sources, fonts, directives } = document;
  const draft = { sources, fonts, directives };
  const editing = useEditing({
    draft: { ...draft, directives: [] },
    own: directives,
    keys: KEYS,
    format: 'pdf',
    onChange,
  });
  if (!editing) return null;
  const field = (choice: Choice): ReactNode => <ChoiceField choice={choice} editing={editing} />;
  return (
    <div className="design">
      <div className="design-choices">
        <ThemeCards
          draft={draft}
          loadPainter={loadPainter}
          theme={presentValues(editing, 'theme')[0]}
          onChange={(theme) => setValues(editing, 'theme', [theme])}
        />
        <div className="choices">
          {field(LOGO)}
          <AccentField editing={editing} />
          {field(SUBTITLE)}
          <AuthorsField editing={editing} />
          {field(FOOTER)}
          {field(languageChoice(languages))}
          {field(DRAFT)}
        </div>
        <section>
          <h3>On paper</h3>
          <div className="choices">
            {field(PAPER_SIZE)}
            {field(TEXT_SIZE)}
            <FontFields fonts={fonts} editing={editing} />
          </div>
        </section>
      </div>
      <LivePreview draft={draft} loadPainter={loadPainter} />
    </div>
  );
}
