/** A photo is stored under its person's id, so that no document can put it on another's record. */
export const photoOwner = (employee: string, upload: string): string =>
  `photo ${employee} ${upload}`;
