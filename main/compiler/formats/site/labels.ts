import { SITE_LABELS } from '../../config/directives/modern';
import type { Settings } from '../../config/settings';

export type Labels = typeof SITE_LABELS;

export function siteLabels(settings: Settings): Labels {
  const labels = { ...SITE_LABELS };
  for (const name of Object.keys(labels) as (keyof Labels)[])
    labels[name] = settings.locale.say(labels[name]);
  for (const { values } of settings.uses('site-label')) {
    const [name = '', words] = values;
    if (words && Object.hasOwn(labels, name)) labels[name as keyof Labels] = words;
  }
  return labels;
}
