import { type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import { FONT_SIZES } from '../../../shared/font-sizes';
import type { Preferences } from '../../../shared/preferences';
import type { App } from '../../app/app';
import { useApp } from '../../app/hooks';
import { invoke } from '../../core/ipc';
import { Button } from '../../widgets/button';
import { Dialog } from '../../widgets/dialog';
import { Checkbox, Field, Select } from '../../widgets/field';

const THEMES = [
  ['system', 'Same as the system'],
  ['light', 'Light'],
  ['dark', 'Dark'],
] as const;
const SPELLINGS = [
  ['en-US', 'English (US)'],
  ['en-GB', 'English (UK)'],
  ['custom', 'A Hunspell dictionary…'],
  ['off', 'Off'],
] as const;

async function chooseDictionary(app: App): Promise<void> {
  const dictionary = await invoke('app:choose-dictionary');
  if (dictionary) app.setPreferences({ spelling: 'custom', dictionary });
}

function FontSize(): ReactNode {
  const app = useApp();
  const { min, max } = FONT_SIZES;
  const [typed, setTyped] = useState(String(app.preferences.getState().fontSize));
  const isValid = (text: string): boolean => Number(text) >= min && Number(text) <= max;
  function change(text: string): void {
    setTyped(text);
    if (isValid(text)) app.setPreferences({ fontSize: Number(text) });
  }
  return (
    <Field
      label="Size"
      type="number"
      step="any"
      value={typed}
      error={isValid(typed) ? undefined : `From ${min} to ${max}.`}
      onChange={change}
    />
  );
}

/** Each change takes effect at once. */
export function PreferencesDialog(): ReactNode {
  const app = useApp();
  const { theme, fontFamily, wordWrap, spelling, dictionary, autosave, previewSync } = useStore(
    app.preferences,
  );
  const setSpelling = (spelling: Preferences['spelling']): void =>
    spelling === 'custom' && !dictionary ? void chooseDictionary(app) : app.setPreferences({ spelling });
  return (
    <Dialog
      title="Preferences"
      onClose={app.dialogs.close}
      onSubmit={app.dialogs.close}
      actions={
        <Button variant="primary" type="submit">
          Done
        </Button>
      }
    >
      <Select
        label="Theme"
        value={theme}
        options={THEMES}
        onChange={(theme) => app.setPreferences({ theme })}
      />
      <div className="field-row font">
        <Field
          label="Editor font"
          placeholder="The system’s fixed-width font"
          value={fontFamily}
          onChange={(fontFamily) => app.setPreferences({ fontFamily })}
        />
        <FontSize />
      </div>
      <Select
        label="Spelling"
        description="A document that names its language uses the installed dictionary for it."
        value={spelling}
        options={SPELLINGS}
        onChange={setSpelling}
      />
      {spelling === 'custom' && (
        <div className="list-row">
          <span className="muted" title={dictionary}>
            {dictionary}
          </span>
          <Button onPress={() => chooseDictionary(app)}>Choose…</Button>
        </div>
      )}
      <div className="checkboxes">
        <Checkbox
          label="Wrap long lines"
          isSelected={wordWrap}
          onChange={(wordWrap) => app.setPreferences({ wordWrap })}
        />
        <Checkbox
          label="Make the preview follow the cursor"
          isSelected={previewSync}
          onChange={(previewSync) => app.setPreferences({ previewSync })}
        />
        <Checkbox
          label="Save files automatically"
          isSelected={autosave}
          onChange={(autosave) => app.setPreferences({ autosave })}
        />
      </div>
    </Dialog>
  );
}
