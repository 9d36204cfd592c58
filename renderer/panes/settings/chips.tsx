import type { ReactNode } from 'react';
import { removeAt } from '../../../shared/project-edits';
import { IconButton } from '../../widgets/button';

interface ChipsProps {
  readonly items: readonly string[];
  readonly onChange: (items: readonly string[]) => void;
  /** A button that adds one. */
  readonly children?: ReactNode;
}

/** Names, each with a button that removes it. */
export function Chips({ items, onChange, children }: ChipsProps): ReactNode {
  return (
    <div className="chips">
      {items.map((item, index) => (
        <span key={index} className="chip">
          {item}
          <IconButton
            icon="close"
            label={`Remove ${item}`}
            onPress={() => onChange(removeAt(items, index))}
          />
        </span>
      ))}
      {children}
    </div>
  );
}
