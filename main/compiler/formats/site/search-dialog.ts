import { escapeXml } from '../web/escape';
import { icon } from './icons';
import type { Labels } from './labels';

/** The search dialog, which every page has. */
export function searchDialog(labels: Labels): string {
  const label = (name: keyof Labels): string => escapeXml(labels[name]);
  return `<dialog id="Search" aria-label="${label('search')}">
<div class="search-field">${icon('search')}
<input id="Query" type="search" role="combobox" aria-label="${label('search')}" placeholder="${label('search')}" aria-controls="Results" aria-expanded="false" aria-autocomplete="list" maxlength="200" enterkeyhint="go" autocapitalize="none" autocorrect="off" autocomplete="off" spellcheck="false">
<button id="CloseSearch" type="button" aria-label="${label('close')}">${icon('close')}</button>
</div>
<div class="search-state">
<p id="SearchStatus" role="status" data-found="${label('results')}" data-none="${label('no-results')}" data-loading="${label('search-loading')}" data-failed="${label('search-failed')}"></p>
<button id="RetrySearch" type="button" hidden>${label('retry')}</button>
</div>
<div id="Results" role="listbox" aria-label="${label('results')}"></div>
</dialog>
`;
}
