import { designReport, type DesignReport } from '../files/reports';
import { designOf } from '../settings/feasibility';
import { settingsOf, type SettingsInput } from './settingsInput';

/** What `design --json` prints. Throws a `Refusal`. */
export function design(input: SettingsInput = {}): DesignReport {
  const settings = settingsOf(input);
  return designReport(settings, designOf(settings));
}
