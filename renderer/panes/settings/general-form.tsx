import type { ReactNode } from 'react';
import type { Project } from '../../../shared/project';
import { Checkbox } from '../../widgets/field';
import { Chips } from './chips';

interface GeneralFormProps {
  readonly project: Project;
  readonly onChange: (project: Project) => void;
}

export function GeneralForm({ project, onChange }: GeneralFormProps): ReactNode {
  return (
    <>
      <section>
        <h3>Compatibility</h3>
        <Checkbox
          label="Report everything that Halibut would not accept"
          isSelected={project.strict}
          onChange={(strict) => onChange({ ...project, strict })}
        />
        <p className="muted">
          For a manual that must still build with Halibut: pictures, tables and notes become errors.
        </p>
      </section>
      <section>
        <h3>Spelling</h3>
        <p className="muted">
          The words that this project accepts. Add one from the quick fixes of an underlined word.
        </p>
        <Chips items={project.words} onChange={(words) => onChange({ ...project, words })} />
      </section>
    </>
  );
}
