import { crc32 } from 'node:zlib';
import { contentTypeOf, type ContentType } from '../attachments/content-type';
import { EXIF_MARK, orientationAlone } from './orientation';

// Each reader lists the parts that draw the image, and gives nothing for a file that is cut short.
// They keep what they know and drop the rest, since makers put a location in parts of their own.
type Reader = (file: Buffer) => Buffer[] | undefined;

/** Far more than a real image has, so that a file of empty parts cannot fill the memory. */
const MOST_PARTS = 100_000;

const textAt = (bytes: Buffer, at: number, length: number): string =>
  bytes.toString('latin1', at, at + length);

const JPEG = { scan: 0xda, end: 0xd9, firstApplication: 0xe0, exif: 0xe1 };
const JPEG_COLOR_SEGMENTS = ['JFIF\0', 'ICC_PROFILE\0', 'Adobe'];

/** In a scan, FF 00 is data and FF D0 to FF D7 are restarts. Any marker may be padded with FF. */
function nextMarker(file: Buffer, from: number): number | undefined {
  for (let at = from; at < file.length - 1; at += 1) {
    const code = file[at] === 0xff ? (file[at + 1] ?? 0) : 0;
    if (code !== 0 && code !== 0xff && (code < 0xd0 || code > 0xd7)) return at;
  }
  return undefined;
}

function bareSegment(segment: Buffer): Buffer[] {
  const [code = 0, content] = [segment[1], segment.subarray(4)];
  const begins = (mark: string): boolean => textAt(content, 0, mark.length) === mark;
  if (code < JPEG.firstApplication || (code < 0xf0 && JPEG_COLOR_SEGMENTS.some(begins))) {
    return [segment];
  }
  const exif = code === JPEG.exif && begins(EXIF_MARK) && orientationAlone(content);
  return exif
    ? [Buffer.of(0xff, code, 0, 2 + EXIF_MARK.length + exif.length), Buffer.from(EXIF_MARK), exif]
    : [];
}

const readJpeg: Reader = (file) => {
  const parts = [file.subarray(0, 2)];
  let hasScan = false;
  let at = nextMarker(file, 2);
  while (at !== undefined && parts.length < MOST_PARTS) {
    const code = file[at + 1];
    // What follows the end, such as a motion photo's video, is left behind.
    if (code === JPEG.end) return hasScan ? [...parts, file.subarray(at, at + 2)] : undefined;
    if (at + 4 > file.length) break;
    const end = at + 2 + file.readUInt16BE(at + 2);
    const next = nextMarker(file, end);
    hasScan ||= code === JPEG.scan;
    parts.push(...bareSegment(file.subarray(at, code === JPEG.scan ? next : end)));
    at = next;
  }
  return undefined;
};

const PNG_CHUNKS = 'IHDR PLTE IDAT IEND tRNS gAMA cHRM sRGB iCCP cICP sBIT acTL fcTL fdAT'.split(
  ' ',
);

function pngChunk(name: string, content: Buffer): Buffer {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(name), content, Buffer.alloc(4)]);
  chunk.writeUInt32BE(content.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

const readPng: Reader = (file) => {
  const parts = [file.subarray(0, 8)];
  let at = 8;
  while (at + 12 <= file.length && parts.length < MOST_PARTS) {
    const name = textAt(file, at + 4, 4);
    const end = at + 12 + file.readUInt32BE(at);
    const exif = name === 'eXIf' && orientationAlone(file.subarray(at + 8, end - 4));
    if (exif) parts.push(pngChunk(name, exif));
    if (end > file.length) break;
    if (PNG_CHUNKS.includes(name)) parts.push(file.subarray(at, end));
    if (name === 'IEND') return parts;
    at = end;
  }
  return undefined;
};

const WEBP_CHUNKS = ['VP8 ', 'VP8L', 'ALPH', 'ICCP', 'ANIM', 'ANMF'];
const WEBP_FLAGS = { exif: 0x08, xmp: 0x04 };

function webpChunk(name: string, content: Buffer): Buffer {
  const padding = Buffer.alloc(content.length % 2);
  const chunk = Buffer.concat([Buffer.from(name), Buffer.alloc(4), content, padding]);
  chunk.writeUInt32LE(content.length, 4);
  return chunk;
}

const readWebp: Reader = (file) => {
  const size = 8 + file.readUInt32LE(4);
  const parts: Buffer[] = [];
  let header: Buffer | undefined;
  let exif: Buffer | undefined;
  for (let at = 12; at + 8 <= size;) {
    if (size > file.length || parts.length > MOST_PARTS) return undefined;
    const [name, length] = [textAt(file, at, 4), file.readUInt32LE(at + 4)];
    const content = file.subarray(at + 8, at + 8 + length);
    if (content.length < length) return undefined;
    if (name === 'VP8X') header = Buffer.from(content);
    if (name === 'EXIF') exif = orientationAlone(content);
    if (WEBP_CHUNKS.includes(name)) parts.push(webpChunk(name, content));
    at += 8 + length + (length % 2);
  }
  if (parts.length === 0) return undefined;
  if (header !== undefined) {
    const others = (header[0] ?? 0) & ~(WEBP_FLAGS.exif | WEBP_FLAGS.xmp);
    header[0] = exif ? others | WEBP_FLAGS.exif : others;
    parts.unshift(webpChunk('VP8X', header));
    if (exif) parts.push(webpChunk('EXIF', exif));
  }
  return [webpChunk('RIFF', Buffer.concat([Buffer.from('WEBP'), ...parts]))];
};

const GIF = { extension: 0x21, control: 0xf9, image: 0x2c, end: 0x3b };

const paletteBytes = (flags = 0): number => (flags & 0x80 ? 3 * 2 ** ((flags & 7) + 1) : 0);

function afterBlocks(file: Buffer, from: number): number {
  let at = from;
  while (file[at]) at += 1 + (file[at] ?? 0);
  return at + 1;
}

const readGif: Reader = (file) => {
  let at = 13 + paletteBytes(file[10]);
  const parts = [file.subarray(0, at)];
  while ((file[at] === GIF.image || file[at] === GIF.extension) && parts.length < MOST_PARTS) {
    const isImage = file[at] === GIF.image;
    const end = afterBlocks(file, at + (isImage ? 11 + paletteBytes(file[at + 9]) : 2));
    if (isImage || file[at + 1] === GIF.control) parts.push(file.subarray(at, end));
    at = end;
  }
  return file[at] === GIF.end ? [...parts, Buffer.of(GIF.end)] : undefined;
};

const READERS: Partial<Record<ContentType, Reader>> = {
  'image/jpeg': readJpeg,
  'image/png': readPng,
  'image/webp': readWebp,
  'image/gif': readGif,
};

/**
 * The same picture, without where, when and by whom it was taken. Its pixels are not encoded
 * again. It is nothing for a file that is not a whole image.
 */
export function bareImage(bytes: Uint8Array): Buffer | undefined {
  const type = contentTypeOf(bytes);
  const parts = type && READERS[type]?.(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  return parts && Buffer.concat(parts);
}
