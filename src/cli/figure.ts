import type { FigureReport } from '../files/reportTypes';
import type { FigureInput } from '../library/figureInput';
import { countOf } from '../model/countOf';
import type { Display } from '../settings/display';
import { writeOverlay } from '../settings/overlays';
import { writePin } from '../settings/pins';
import { Refusal } from '../settings/refusal';
import { shownSchemes } from '../settings/shownSchemes';
import { readGivenLink, type Arguments } from './arguments';

/** With `--all`, the figure of the link and the flags on top of it. Without, null, and a note if the link has more curves. */
export function figureGiven(
  { flags, pins }: Arguments,
  names: readonly (keyof Display)[],
): FigureInput | null {
  const link = flags.get('link');
  const scene = link === undefined ? null : readGivenLink(link).scene;
  if (flags.has('all'))
    return {
      ...(scene && Object.fromEntries(names.map((name) => [name, scene.display[name]]))),
      ...Object.fromEntries([...flags].filter(([flag]) => names.some((name) => name === flag))),
      pin: [...(scene?.pins.map(writePin) ?? []), ...pins],
      overlay: scene?.overlays.map(writeOverlay),
    };
  const further = [...names, 'pin'].find((name) => flags.has(name));
  if (further) throw new Refusal(`--${further} is about the whole figure, so it needs --all.`);
  if (!scene) return null;
  const { settings, display } = scene;
  const others = [
    ...shownSchemes(settings, display.compare).filter(
      (scheme) => scheme !== settings.scheme && !display.hide.includes(scheme),
    ),
    ...scene.pins.filter(({ hidden }) => !hidden),
  ];
  if (others.length > 0)
    console.error(
      `ssk-explorer: the link has ${countOf(others.length, 'further curve')}; --all gives every one.`,
    );
  return null;
}

/** A figure as JSON, as the page's CSV, or as a table for each curve. */
export function printFigure<Report>(
  { flags }: Arguments,
  { report, csv }: { report: FigureReport<Report>; csv: () => string },
  describe: (curve: Report) => string,
): string {
  for (const note of report.notes ?? []) console.error(`ssk-explorer: ${note}`);
  if (flags.has('json')) return `${JSON.stringify(report, null, 2)}\n`;
  return flags.has('csv')
    ? csv()
    : report.curves.map((curve) => `# ${curve.name}\n\n${describe(curve)}\n`).join('\n');
}
