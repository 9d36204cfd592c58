import './welcome.css';
import logo from '../../../assets/icon.svg';
import { type ReactNode, useEffect, useState } from 'react';
import type { CommandId } from '../../../shared/commands/table';
import type { Recent } from '../../../shared/ipc/project';
import { useApp } from '../../app/hooks';
import { invoke } from '../../core/ipc';
import { shortcutLabel } from '../../core/shortcuts';
import { Icon } from '../../widgets/icon';
import type { Opener } from './open';

const STARTS: readonly (readonly [id: CommandId, icon: string, title: string, about: string])[] = [
  ['help.sample', 'book', 'Open the sample manual', 'A short manual that shows the markup at work'],
  ['project.new', 'new-file', 'New project', 'A user manual, a man page or a FAQ'],
  ['file.import', 'desktop-download', 'Import a manual', 'From Markdown, Word, HTML, man pages or Texinfo'],
  ['project.open-folder', 'folder-opened', 'Open a folder', 'Make a project of the .but files that you have'],
  ['file.open', 'go-to-file', 'Open files', 'A project, or some files as one document'],
];

const MOST_RECENT = 5;

function RecentProjects({ opener }: { readonly opener: Opener }): ReactNode {
  const [recent, setRecent] = useState<readonly Recent[]>([]);
  useEffect(() => void invoke('project:recent').then(setRecent), []);
  if (recent.length === 0) return null;
  return (
    <section className="recent" aria-labelledby="recent-heading">
      <h2 id="recent-heading">Recent</h2>
      {recent.slice(0, MOST_RECENT).map(({ title, folder, paths }) => (
        <button key={paths.join()} title={folder} onClick={() => void opener.open(paths)}>
          <strong>{title}</strong>
          <span className="muted">{folder}</span>
        </button>
      ))}
    </section>
  );
}

export function Welcome({ opener }: { readonly opener: Opener }): ReactNode {
  const app = useApp();
  return (
    <main className="welcome">
      <div>
        <header>
          <img src={logo} alt="" width={72} height={72} />
          <div>
            <h1>Plaice</h1>
            <p className="muted">Write a manual once, for the web, print and the terminal.</p>
          </div>
        </header>
        <div className="starts">
          {STARTS.map(([id, icon, title, about]) => (
            <button key={id} onClick={() => app.commands.run(id)}>
              <Icon name={icon} />
              <span>
                <strong>{title}</strong>
                <span className="muted">{about}</span>
              </span>
              {shortcutLabel(id) && <kbd>{shortcutLabel(id)}</kbd>}
            </button>
          ))}
        </div>
        <RecentProjects opener={opener} />
        <p className="muted">
          You can also drop files or a folder here. Press <kbd>F1</kbd> for the manual.
        </p>
      </div>
    </main>
  );
}
