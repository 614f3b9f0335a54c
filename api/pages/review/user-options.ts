import type { User } from '../../../domain/access/users';

/** Two people can have one name. */
export function userOptions(users: User[]): [string, string][] {
  return users.map(({ id, name }) => [id, `${name} (${id})`]);
}
