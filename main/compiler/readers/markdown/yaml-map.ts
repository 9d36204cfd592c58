/** The entries of a YAML mapping, with every plain value a string. Nothing if the text is anything else. */
export async function readYamlMap(yaml: string): Promise<Record<string, unknown> | undefined> {
  const { parseDocument } = await import('yaml');
  try {
    const document = parseDocument(yaml, { schema: 'failsafe', uniqueKeys: false, logLevel: 'silent' });
    const value: unknown = document.errors.length > 0 ? undefined : document.toJS();
    return isMap(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

export const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const asString = (value: unknown): string | undefined =>
  typeof value === 'string' && value ? value : undefined;
