import { later, type CalendarDate } from '../calendar/dates';
import { ofKind, type Fact } from '../record/facts';
import type { ControlTables } from '../tables/control-tables';
import { hidesDetails } from './privacy';

/** Whether the added facts move someone out of a title that hides their personal details. */
export function uncoversDetails(
  facts: readonly Fact[],
  added: readonly Fact[],
  when: { today: CalendarDate; tables: ControlTables },
): boolean {
  const dates = ofKind(added, 'appointment').map(({ effective }) => effective);
  if (facts.length === 0 || dates.length === 0 || !hidesDetails(facts, when)) {
    return false;
  }
  const today = dates.reduce((first, second) => later(first, second), when.today);
  return !hidesDetails([...facts, ...added], { today, tables: when.tables });
}
