import { refusal } from '../messages';
import { groupAt } from './texSource';

/** Steps through the arguments of one TeX command, keeping count of the line. */
export class ArgumentReader {
  private readonly source: string;
  position: number;
  line: number;

  constructor(source: string, position: number, line: number) {
    this.source = source;
    this.position = position;
    this.line = line;
    // The plus of `\addplot+`.
    this.take(/\s*\+?\s*/y);
  }

  /** Empty where no such group comes next. */
  group(opener: '[' | '{'): string {
    if (this.source[this.position] !== opener) return '';
    const group = groupAt(this.source, this.position);
    if (!group) throw refusal(this.line, `“${opener}” is never closed. Copy the whole command.`);
    this.moveTo(group.end);
    this.take(/\s*/y);
    return group.text;
  }

  /** The keyword that says where a plot's points come from, after TikZ's optional `plot`. */
  word(): string {
    this.take(/plot\s*/iy);
    this.group('[');
    return this.take(/[a-z]*\s*/iy)
      .trim()
      .toLowerCase();
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    const text = pattern.exec(this.source)?.[0] ?? '';
    this.moveTo(this.position + text.length);
    return text;
  }

  private moveTo(end: number): void {
    for (; this.position < end; this.position++) if (this.source[this.position] === '\n') this.line++;
  }
}
