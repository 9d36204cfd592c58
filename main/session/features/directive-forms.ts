import type { DirectiveForms, DirectiveInfo, DirectiveReading } from '../../../shared/ipc/document';
import type { ProjectDirective } from '../../../shared/project';
import { checkOverride } from '../../compiler/config/check-directives';
import { DIRECTIVES } from '../../compiler/config/table';
import { Reporter } from '../../compiler/diagnostics/diagnostic';
import { ALL_WORDS } from '../../compiler/locale/all-words';
import { listCharsets } from '../../compiler/source/charsets/registry';

/** The directives that a project can set, and the controls that each needs. */
export function directiveForms(): DirectiveForms {
  const charsets = listCharsets();
  const settable = Object.entries(DIRECTIVES).filter(
    ([key, { scope }]) => key !== 'input-charset' && scope !== 'local',
  );
  const directives = settable.map(
    ([key, { type, description, levels, default: initial = [] }]): DirectiveInfo => {
      const choices = type.kind === 'charset' ? charsets : (type.choices ?? []);
      const isMany = type.kind === 'list' || type.kind === 'pairs' || initial.length > 1;
      const input = isMany ? 'many' : choices.length > 0 && type.kind !== 'number' ? 'choice' : 'text';
      return {
        key,
        description,
        input,
        choices,
        default: levels?.defaults?.[0] ?? initial,
        hasLevel: levels !== undefined,
      };
    },
  );
  return { directives, charsets, languages: Object.keys(ALL_WORDS) };
}

export function readDirective(directive: ProjectDirective): DirectiveReading {
  const report = new Reporter();
  const [use] = checkOverride(directive, report);
  const [problem] = report.diagnostics;
  return { key: use?.key, error: problem && `${problem.message}. ${problem.hint}` };
}
