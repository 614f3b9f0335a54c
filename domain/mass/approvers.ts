import { holds, type User } from '../access/users';
import { peopleOn, setAside, type RosterRow } from './roster';

/** How a roster is reviewed so that nobody's own row rests on their own approval. */
export interface Review {
  rows: RosterRow[];
  /** The people who may take no step of it. */
  excluded: string[];
  /** Everyone who could approve it is on it, so each one's row is passed by the other. */
  needsTwo: boolean;
  /** The only one who could approve it, whose own row is therefore not written. */
  heldBack?: User;
}

/** Being left out is a decision about one's pay too. */
const isAtStake = ({ outcome }: RosterRow): boolean =>
  outcome !== 'unchanged' && outcome !== 'held-back';

/** @param candidates those who could review it if they had no row, less its preparer */
export function reviewOf(rows: RosterRow[], candidates: readonly User[]): Review {
  const atStake = rows.filter(isAtStake);
  const everyone = peopleOn(atStake);
  const isOn = (people: string[], { employee = '' }: User): boolean => people.includes(employee);
  if (!candidates.every((user) => isOn(everyone, user))) {
    return { rows, excluded: everyone, needsTwo: false };
  }
  const singledOut = peopleOn(atStake.filter(({ outcome }) => outcome !== 'alike'));
  const alike = candidates.filter((user) => !isOn(singledOut, user));
  // The second step is central payroll's.
  if (alike.length > 1 && alike.some((user) => holds(user, 'payroll'))) {
    return { rows, excluded: singledOut, needsTwo: true };
  }
  const heldBack = alike[0] ?? candidates[0];
  const isTheirs = (row: RosterRow): boolean => row.employee === heldBack?.employee;
  return {
    rows: rows.map((row) => (isTheirs(row) && isAtStake(row) ? setAside(row, 'held-back') : row)),
    excluded: everyone.filter((employee) => employee !== heldBack?.employee),
    needsTwo: false,
    heldBack,
  };
}
