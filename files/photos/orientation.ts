const ORIENTATION_TAG = 0x0112;
const ENTRY_BYTES = 12;

/** A table of one entry, a short: the header, the count, the entry, and no further table. */
const BARE_EXIF = '4d4d002a00000008' + '0001' + '011200030000000100010000' + '00000000';
const BARE_VALUE_AT = 18;

export const EXIF_MARK = 'Exif\0\0';

function orientationIn(tiff: Buffer): number | undefined {
  const isLittleEndian = tiff.toString('latin1', 0, 2) === 'II';
  const numberAt = (at: number, bytes: number): number =>
    at + bytes > tiff.length ? 0 : tiff[isLittleEndian ? 'readUIntLE' : 'readUIntBE'](at, bytes);
  const table = numberAt(4, 4);
  const entry = Array.from(
    { length: numberAt(table, 2) },
    (_, position) => table + 2 + position * ENTRY_BYTES,
  ).find((at) => numberAt(at, 2) === ORIENTATION_TAG);
  return entry === undefined ? undefined : numberAt(entry + 8, 2);
}

/**
 * Exif data that says only which way is up, or nothing for an upright image. A phone stores a
 * portrait on its side, and relies on this.
 */
export function orientationAlone(exif: Buffer): Buffer | undefined {
  const isMarked = exif.toString('latin1', 0, EXIF_MARK.length) === EXIF_MARK;
  const orientation = orientationIn(exif.subarray(isMarked ? EXIF_MARK.length : 0)) ?? 1;
  if (orientation < 2 || orientation > 8) {
    return undefined;
  }
  const bare = Buffer.from(BARE_EXIF, 'hex');
  bare.writeUInt16BE(orientation, BARE_VALUE_AT);
  return bare;
}
