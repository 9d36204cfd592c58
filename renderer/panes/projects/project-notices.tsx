import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { counted } from '../../../shared/text';
import { useApp } from '../../app/hooks';
import { invoke } from '../../core/ipc';
import { Button } from '../../widgets/button';
import { Icon } from '../../widgets/icon';

export function ProjectNotices(): ReactNode {
  const app = useApp();
  const damage = useStore(app.workspace, (workspace) => workspace.damage);
  const outside = useStore(app.problems.state, (checked) => checked.outside.length);
  return (
    <>
      {damage && (
        <div className="notice error" role="alert">
          <Icon name="error" />
          <p>
            {damage} Until it is fixed, Plaice uses the project as it was, and will not write to the file.
          </p>
        </div>
      )}
      {outside > 0 && (
        <div className="notice" role="status">
          <Icon name="lock" />
          <p>This document names {counted(outside, 'file')} outside its folder, which Plaice has not read.</p>
          <Button onPress={() => invoke('project:review-outside')}>Review…</Button>
        </div>
      )}
    </>
  );
}
