import { HTML_VERSIONS } from '../../../config/directives/html';
import { DIRECTIVES } from '../../../config/table';
import type { Reporter } from '../../../diagnostics/diagnostic';
import type { PageSettings } from '../plan/page-settings';

/** The values for which Halibut fails the build. For other formats they are only a warning. */
export function checkPageSettings(settings: PageSettings, report: Reporter): void {
  for (const { key, values, directive } of settings.uses('version')) {
    if (DIRECTIVES[key].type.accepts(values)) continue;
    report.error('bad-html-version', directive, {
      message: `"${values[0] ?? ''}" is not a version of HTML that Plaice writes`,
      hint: `Choose one of ${HTML_VERSIONS.join(', ')}.`,
    });
  }
  for (const { key, values, directive } of settings.uses('template-fragment')) {
    if (values[0]) continue;
    report.error('missing-directive-value', directive, {
      message: `${key} needs at least one template`,
      hint: 'Give one such as {%k}, which names each anchor after its keyword.',
    });
  }
}
