import { type ReactNode, useEffect, useMemo } from 'react';
import type { NamedSymbol } from '../../../shared/ipc/language';
import { useApp, useSnapshot } from '../../app/hooks';
import { showPane } from '../../app/layout';
import { IconButton } from '../../widgets/button';
import { Tree } from '../../widgets/tree';
import { renderChange, RESULT_HEIGHT, rowsOf, summaryOf } from './results';

/** The places of one keyword, macro, flag or index tag, kept up to date. */
export function References({ symbol }: { readonly symbol: NamedSymbol }): ReactNode {
  const app = useApp();
  const results = useSnapshot((known) => app.compiler.ask('search:references', { known, symbol }));
  const rows = useMemo(() => rowsOf(results?.matches ?? []), [results]);
  const isLoaded = results !== undefined;
  // The tree can take the keyboard only once it is there.
  useEffect(() => void (isLoaded && showPane(app, 'search')), [isLoaded]);
  return (
    <div className="pane search-results">
      <div className="search-form">
        <div className="references-title">
          <span>
            References to <code>{symbol.kind === 'macro' ? `\\${symbol.name}` : symbol.name}</code>
          </span>
          <IconButton
            icon="close"
            label="Back to search"
            onPress={() => app.commands.run('search.project')}
          />
        </div>
        <p role="status" className="muted">
          {results && summaryOf(results)}
        </p>
      </div>
      {rows.length > 0 && (
        <Tree
          label="References"
          rows={rows}
          rowHeight={RESULT_HEIGHT}
          renderRow={(row) => renderChange(row, false)}
          onActivate={({ match }) => app.editor.jumpTo(match, false)}
        />
      )}
    </div>
  );
}
