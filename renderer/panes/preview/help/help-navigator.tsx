import { type ReactNode, useMemo, useState } from 'react';
import { useCompiled } from '../../../app/hooks';
import { EmptyState } from '../../../widgets/empty-state';
import { Field } from '../../../widgets/field';
import { TabList } from '../../../widgets/tab-list';
import { Tree } from '../../../widgets/tree';
import { helpRows } from './help-rows';

/** The lists change seldom and are long, so they wait for a pause in the typing. */
const PAUSE = 400;

type List = 'contents' | 'index';

const TABS = [
  ['contents', 'Contents'],
  ['index', 'Index'],
] as const;

interface NavigatorProps {
  /** The topic that is showing. */
  readonly address: string;
  readonly onOpen: (address: string) => void;
}

/** The Contents and Index tabs of a help viewer. */
export function HelpNavigator(props: NavigatorProps): ReactNode {
  const [list, setList] = useState<List>('contents');
  return (
    <div className="help-navigator">
      <div className="tab-strip">
        <TabList label="Help topics" tabs={TABS} selected={list} onSelect={setList} />
      </div>
      <div className="pane" role="tabpanel" aria-label={`Help ${list}`}>
        <HelpList key={list} list={list} {...props} />
      </div>
    </div>
  );
}

function HelpList({ list, address, onOpen }: NavigatorProps & { readonly list: List }): ReactNode {
  const entries = useCompiled('preview:help-list', list, PAUSE);
  const [filter, setFilter] = useState('');
  const rows = useMemo(() => helpRows(entries ?? [], filter), [entries, filter]);
  const isIndex = list === 'index';
  return (
    <>
      {isIndex && (
        <div className="toolbar">
          <Field
            label="Find a keyword"
            hideLabel
            type="search"
            placeholder="Find a keyword"
            value={filter}
            onChange={setFilter}
          />
        </div>
      )}
      {entries && rows.length === 0 ? (
        <EmptyState icon="book" title={isIndex ? 'No keywords' : 'No topics'} />
      ) : (
        <Tree
          label={isIndex ? 'Help index' : 'Help contents'}
          rows={rows}
          expandTo={isIndex ? 1 : 0}
          selected={isIndex ? undefined : rows.find((row) => row.address === address)?.id}
          onActivate={(row) => onOpen(row.address)}
        />
      )}
    </>
  );
}
