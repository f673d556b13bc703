/** One variable of a workspace that Octave has saved as text. Lines count from 1. */
export interface SavedVariable {
  name: string;
  type: string;
  line: number;
  /** The rest of its header, such as `rows` and `ndims`. */
  fields: Map<string, string>;
  body: { words: string[]; line: number }[];
}

export function isOctaveSave(text: string): boolean {
  return /^[#%] name: .*\n[#%] type: /m.test(text);
}

export function savedVariables(text: string): SavedVariable[] {
  const saved: SavedVariable[] = [];
  for (const [index, content] of text.split('\n').entries()) {
    const [, key, value] = /^[#%] (\w+): (.*)/.exec(content) ?? [];
    const [last, line] = [saved.at(-1), index + 1];
    if (key === 'name') saved.push({ name: value.trim(), type: '', line, fields: new Map(), body: [] });
    else if (last && key === 'type') last.type = value.trim();
    else if (last && key) last.fields.set(key, value.trim());
    else if (last && /^\s*[^\s#%]/.test(content))
      last.body.push({ words: content.trim().split(/\s+/), line });
  }
  return saved;
}
