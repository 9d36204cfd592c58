import { type ReactNode, useState } from 'react';
import type { DirectiveInfo } from '../../../shared/ipc/document';
import type { ProjectDirective } from '../../../shared/project';
import { removeAt, replaceAt } from '../../../shared/project-edits';
import { counted } from '../../../shared/text';
import { useCompiled } from '../../app/hooks';
import { Field } from '../../widgets/field';
import { Tree } from '../../widgets/tree';
import { DirectiveForm } from './directive-form';

function matches(text: string, query: string): boolean {
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.toLowerCase().includes(word));
}

function initialValue({ key, hasLevel, default: values, choices }: DirectiveInfo): ProjectDirective {
  return [key, ...(hasLevel ? ['0'] : []), ...(values.length > 0 ? values : [choices[0] ?? ''])];
}

interface CatalogueProps {
  readonly offered: readonly DirectiveInfo[];
  readonly onAdd: (directive: ProjectDirective) => void;
}

/** Finds a directive by its key or by what it does. */
function Catalogue({ offered, onAdd }: CatalogueProps): ReactNode {
  const [query, setQuery] = useState('');
  const byKey = offered.filter(({ key }) => matches(key, query));
  const byMeaning = offered.filter(({ key, description }) => matches(`${key} ${description}`, query));
  const rows = [...new Set([...byKey, ...byMeaning])].map((info) => ({
    id: info.key,
    level: 1,
    text: info.key,
    info,
  }));
  function add(info: DirectiveInfo | undefined): void {
    if (info) onAdd(initialValue(info));
    setQuery('');
  }
  return (
    <>
      <Field
        label="Find a directive to add"
        hideLabel
        placeholder="Find a directive to add, by its name or by what it does"
        value={query}
        onChange={setQuery}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          event.preventDefault();
          if (query) add(rows[0]?.info);
        }}
      />
      <div className="pane framed catalogue">
        {rows.length === 0 ? (
          <p className="empty-state">No directive matches.</p>
        ) : (
          <Tree
            label="Directives to add"
            rows={rows}
            renderRow={({ info }) => (
              <>
                <code>{info.key}</code>
                <span className="detail" title={info.description}>
                  {info.description}
                </span>
              </>
            )}
            onActivate={({ info }) => add(info)}
          />
        )}
      </div>
    </>
  );
}

interface DirectiveListProps {
  readonly about: string;
  readonly directives: readonly ProjectDirective[];
  readonly known: readonly DirectiveInfo[];
  readonly offered: readonly DirectiveInfo[];
  readonly onChange: (directives: readonly ProjectDirective[]) => void;
}

export function DirectiveList({
  about,
  directives,
  known,
  offered,
  onChange,
}: DirectiveListProps): ReactNode {
  const readings = useCompiled('document:read-directives', directives);
  return (
    <details className="advanced">
      <summary>
        Advanced
        {directives.length > 0 && <span className="muted">{counted(directives.length, 'directive')}</span>}
      </summary>
      <div>
        <p className="muted">{about}</p>
        {directives.map((directive, index) => {
          const reading = readings?.length === directives.length ? readings[index] : undefined;
          return (
            <DirectiveForm
              key={`${index} ${directive[0]}`}
              directive={directive}
              info={known.find(({ key }) => key === (reading?.key ?? directive[0]))}
              error={reading?.error}
              onChange={(next) => onChange(replaceAt(directives, index, next))}
              onRemove={() => onChange(removeAt(directives, index))}
            />
          );
        })}
        <Catalogue offered={offered} onAdd={(directive) => onChange([...directives, directive])} />
      </div>
    </details>
  );
}
