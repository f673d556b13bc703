import { setTimeout as pause } from 'node:timers/promises';

export type Point = [x: number, y: number];

/** The little that a browser's driver has to do. */
export interface Driver {
  name: string;
  goto: (url: string) => Promise<unknown>;
  /** Runs an expression in the page, and waits for its value. */
  evaluate: (expression: string) => Promise<unknown>;
  /** Presses the mouse at the first point, and lets go at the last. */
  drag: (path: readonly Point[]) => Promise<unknown>;
  type: (text: string) => Promise<unknown>;
  close: () => Promise<unknown>;
}

export const WINDOW = { width: 1366, height: 768 };
const PATIENCE_MILLISECONDS = 40_000;

/** Tries until `attempt` gives a true value. At the end it reports the last failure. */
export async function until<T>(what: string, attempt: () => Promise<T>): Promise<NonNullable<T>> {
  let cause: unknown;
  for (const end = Date.now() + PATIENCE_MILLISECONDS; Date.now() < end; await pause(100)) {
    try {
      const value = await attempt();
      if (value) return value;
    } catch (error) {
      cause = error;
    }
  }
  throw new Error(`Waited in vain for ${what}`, { cause });
}

/** The app in one browser, worked with its real mouse and keyboard. */
export class Tab {
  constructor(
    readonly driver: Driver,
    readonly url: string,
  ) {}

  /** `inPage` is sent as its source, so it may use nothing but its argument. */
  async run<T>(inPage: (argument: string) => T, argument = ''): Promise<Awaited<T>> {
    return (await this.driver.evaluate(`(${String(inPage)})(${JSON.stringify(argument)})`)) as Awaited<T>;
  }

  waitFor<T>(inPage: (argument: string) => T, argument = ''): Promise<NonNullable<Awaited<T>>> {
    return until(
      `${String(inPage)} with “${argument}”`,
      async (): Promise<Awaited<T>> => await this.run(inPage, argument),
    );
  }

  /** Loads the page afresh. */
  async open(keys: string): Promise<void> {
    await this.driver.goto('about:blank');
    await this.driver.goto(`${this.url}#${keys}`);
    await this.textOf('main');
  }

  textOf(selector: string): Promise<string> {
    return this.waitFor((wanted) => document.querySelector(wanted)?.textContent, selector);
  }

  /** The middle of what a selector finds, or of the button of that name, once nothing lies over it. */
  middleOf(target: string): Promise<Point> {
    return this.waitFor((wanted): Point | null => {
      const element = /^[.[]/.test(wanted)
        ? document.querySelector(wanted)
        : [...document.querySelectorAll('button:enabled')].find((button) =>
            [button.textContent, button.getAttribute('aria-label')].includes(wanted),
          );
      if (!element) return null;
      element.scrollIntoView({ block: 'nearest' });
      const { x, y, width, height } = element.getBoundingClientRect();
      const middle: Point = [Math.round(x + width / 2), Math.round(y + height / 2)];
      return element.contains(document.elementFromPoint(...middle)) ? middle : null;
    }, target);
  }

  async click(target: string): Promise<void> {
    await this.driver.drag([await this.middleOf(target)]);
  }

  async drag(target: string, right: number, down = 0): Promise<void> {
    const [x, y] = await this.middleOf(target);
    await this.driver.drag([0, 0.5, 1].map((part) => [x + part * right, y + part * down]));
  }
}
