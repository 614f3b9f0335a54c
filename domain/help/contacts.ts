import type { Contact, HelpTopic } from '../tables/help-tables';

/** The closest fit: the topic before the general contacts, and in each a department's own first. */
export function contactsFor(
  contacts: readonly Contact[],
  topic: HelpTopic,
  departments: readonly string[],
): Contact[] {
  const ranks = [topic, 'general'].flatMap((wanted) => {
    const ofTopic = contacts.filter((contact) => contact.topic === wanted);
    return [
      ofTopic.filter(({ department }) => department && departments.includes(department)),
      ofTopic.filter(({ department }) => !department),
    ];
  });
  return ranks.find((found) => found.length > 0) ?? [];
}
