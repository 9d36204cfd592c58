import './pick-list.css';
import {
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { bestMatches } from '../../shared/matching';
import type { Choice, Picking } from '../core/picker';

const MOST_SHOWN = 100;
const STEPS: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

const wordsOf = ({ label, lead = '', detail = '' }: Choice<unknown>): string => `${label} ${lead} ${detail}`;

/** A choice whose number or keyword is just what was typed comes first. */
function matching(choices: readonly Choice<unknown>[], query: string): Choice<unknown>[] {
  const typed = query.trim();
  const exact = typed ? choices.filter(({ lead, detail }) => lead === typed || detail === typed) : [];
  return [...new Set([...exact, ...bestMatches(choices, query, wordsOf, MOST_SHOWN)])].slice(0, MOST_SHOWN);
}

/** A field that filters a list, over the top of the window. */
export function PickList({
  title,
  placeholder,
  choices,
  onClose,
}: Picking & { readonly onClose: (value?: unknown) => void }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const [all, setAll] = useState(choices instanceof Promise ? undefined : choices);
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const shown = useMemo(() => matching(all ?? [], query), [all, query]);

  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => element?.close();
  }, []);
  useEffect(() => void Promise.resolve(choices).then(setAll), [choices]);
  useEffect(
    () => void document.getElementById(`choice-${active}`)?.scrollIntoView({ block: 'nearest' }),
    [active, shown],
  );

  async function chooseActive(): Promise<void> {
    const choice = (all ? shown : matching(await choices, query))[active];
    if (choice) onClose(choice.value);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (event.nativeEvent.isComposing || (step === undefined && event.key !== 'Enter')) return;
    event.preventDefault();
    if (step === undefined) void chooseActive();
    else if (Math.abs(step) === 1) setActive((active + step + shown.length) % shown.length || 0);
    else setActive(Math.max(0, Math.min(active + step, shown.length - 1)));
  }

  return (
    <dialog
      ref={dialog}
      className="picker"
      aria-label={title}
      onCancel={(event) => {
        event.preventDefault();
        onClose();
      }}
      onMouseDown={(event) => event.target === event.currentTarget && onClose()}
    >
      <input
        role="combobox"
        aria-label={title}
        aria-controls="choices"
        aria-expanded={shown.length > 0}
        aria-autocomplete="list"
        aria-activedescendant={shown[active] && `choice-${active}`}
        placeholder={placeholder}
        spellCheck={false}
        value={query}
        onChange={(event) => {
          setQuery(event.target.value);
          setActive(0);
        }}
        onKeyDown={onKeyDown}
      />
      <div id="choices" role="listbox" aria-label={title} hidden={shown.length === 0}>
        {shown.map(({ value, label, lead, detail }, index) => (
          <div
            key={index}
            id={`choice-${index}`}
            role="option"
            aria-selected={index === active}
            onClick={() => onClose(value)}
          >
            {lead && <span className="lead">{lead}</span>} <span className="label">{label}</span>{' '}
            {detail && <span className="detail">{detail}</span>}
          </div>
        ))}
      </div>
      {all && shown.length === 0 && (
        <p role="status">{all.length > 0 ? 'Nothing matches.' : 'There is nothing to choose from yet.'}</p>
      )}
      {shown.length === MOST_SHOWN && <p>Type to narrow the list.</p>}
    </dialog>
  );
}
