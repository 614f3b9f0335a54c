import { bareImage } from '../../../files/photos/bare-image';

const hex = (text: string) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const join = (...parts: (Buffer | string)[]) =>
  Buffer.concat(parts.map((each) => Buffer.from(each)));

const PLACE = '38.54N 121.74W';

/** Little-endian, with a pointer to the GPS table and then orientation 6: on its side. */
const EXIF = join(
  hex('4949 2a00 08000000 0200 2588 0400 01000000 26000000 1201 0300 01000000 06000000 00000000'),
  PLACE,
);
const ON_ITS_SIDE = hex('4d4d 002a 00000008 0001 0112 0003 00000001 00060000 00000000');

function segment(code: number, ...parts: (Buffer | string)[]) {
  const content = join(...parts);
  return join(Buffer.of(0xff, code, 0, content.length + 2), content);
}

function riff(name: string, ...parts: (Buffer | string)[]) {
  const content = join(...parts);
  return join(name, Buffer.of(content.length, 0, 0, 0), content, Buffer.alloc(content.length % 2));
}

const [START, END] = [hex('ffd8'), hex('ffd9')];
const PROFILE = segment(0xe2, 'ICC_PROFILE\0', 'colors');
const SCAN = join(segment(0xda, 'scan'), hex('12 ff00 34 ffd0 56'));

const PNG_HEAD = hex('89504e470d0a1a0a 0000000d 49484452 00000001000000010806000000 1f15c489');
const PNG_REST = hex(
  '0000000d 49444154 78da6364f8cf500f0003860180 5a347d6b 00000000 49454e44 ae426082',
);
const pngChunk = (name: string, content: Buffer | string, check = '00000000') =>
  join(Buffer.of(0, 0, 0, content.length), name, content, hex(check));

const GIF_HEAD = join('GIF89a', hex('0100 0100 800000 000000 ffffff'));
const GIF_REST = hex('21f9 04 01000000 00 2c 0000 0000 0100 0100 00 02 02 4401 00 3b');

const webp = (flags: string, ...chunks: Buffer[]) =>
  riff('RIFF', 'WEBP', riff('VP8X', hex(flags), Buffer.alloc(9)), riff('VP8L', 'pixel'), ...chunks);

const IMAGES: [string, Buffer, Buffer][] = [
  [
    'JPEG',
    join(
      START,
      // The thumbnail inside has an end marker of its own.
      segment(0xe1, 'Exif\0\0', EXIF, START, END),
      segment(0xe1, 'http://ns.adobe.com/xap/1.0/\0', PLACE),
      PROFILE,
      SCAN,
      segment(0xfe, PLACE),
      SCAN,
      END,
    ),
    join(START, segment(0xe1, 'Exif\0\0', ON_ITS_SIDE), PROFILE, SCAN, SCAN, END),
  ],
  [
    'PNG',
    join(PNG_HEAD, pngChunk('eXIf', EXIF), pngChunk('tEXt', PLACE), PNG_REST),
    join(PNG_HEAD, pngChunk('eXIf', ON_ITS_SIDE, 'd6674b69'), PNG_REST),
  ],
  [
    'WebP',
    webp('1c', riff('EXIF', EXIF), riff('XMP ', PLACE)),
    webp('18', riff('EXIF', ON_ITS_SIDE)),
  ],
  ['GIF', join(GIF_HEAD, hex('21fe 0e'), PLACE, hex('00'), GIF_REST), join(GIF_HEAD, GIF_REST)],
];

describe.each(IMAGES)('a %s', (_kind, taken, bare) => {
  test('keeps its picture and which way is up, and loses where it was taken', () => {
    expect(bareImage(taken)).toEqual(bare);
    expect(bareImage(join(taken, PLACE))).toEqual(bare);
    expect(bareImage(bare)).toEqual(bare);
  });

  test('is nothing if it is cut short anywhere', () => {
    const lengths = [...taken.keys()];
    expect(lengths.filter((length) => bareImage(taken.subarray(0, length)))).toEqual([]);
  });
});

test('Exif data that cannot be read is dropped, and the image kept', () => {
  const taken = join(START, segment(0xe1, 'Exif\0\0', hex('4d4d002a ffffffff')), SCAN, END);
  expect(bareImage(taken)).toEqual(join(START, SCAN, END));
});
