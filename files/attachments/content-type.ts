export const CONTENT_TYPES = {
  'application/pdf': { name: 'PDF', extensions: ['pdf'] },
  'image/png': { name: 'PNG', extensions: ['png'] },
  'image/jpeg': { name: 'JPEG', extensions: ['jpg', 'jpeg'] },
  'image/gif': { name: 'GIF', extensions: ['gif'] },
  'image/webp': { name: 'WebP', extensions: ['webp'] },
} as const;
export type ContentType = keyof typeof CONTENT_TYPES;

/** How each kind begins, and what a whole one holds further on. Read as Latin-1. */
const SIGNATURES: [type: ContentType, beginning: string | RegExp, later: string][] = [
  // Scanners and mail programs may put a byte order mark or blank lines first.
  ['application/pdf', /^(\xEF\xBB\xBF)?\s*%PDF-\d\.\d/, '%%EOF'],
  ['image/png', '\x89PNG\r\n\x1A\n', 'IEND'],
  ['image/jpeg', '\xFF\xD8\xFF', '\xFF\xD9'],
  ['image/gif', /^GIF8[79]a/, '\x00;'],
  ['image/webp', /^RIFF.{4}WEBP/s, 'VP8'],
];

/** What a file is by its content, whatever its name says. One that was cut short is nothing. */
export function contentTypeOf(bytes: Uint8Array): ContentType | undefined {
  const content = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = content.toString('latin1', 0, 64);
  return SIGNATURES.find(
    ([, beginning, later]) =>
      (typeof beginning === 'string' ? head.startsWith(beginning) : beginning.test(head)) &&
      content.includes(later, 0, 'latin1'),
  )?.[0];
}
