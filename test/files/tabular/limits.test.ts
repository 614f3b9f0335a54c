import { readTable } from '../../../files/tabular/read-table';
import { buildWorkbook, sheetXml } from './build-workbook';

const FIFTY_MEGABYTES = 50 * 1024 * 1024;
const SHEET = 'xl/worksheets/sheet1.xml';

const workbookWith = (path: string, content: string | Uint8Array) =>
  Buffer.from(buildWorkbook({ Staff: [['Name'], ['Nia']] }, { parts: { [path]: content } }));

test('a file one byte past 50 MB is refused', async () => {
  await expect(readTable(Buffer.alloc(FIFTY_MEGABYTES + 1, 'a'))).rejects.toThrow(
    'The file is larger than the limit of 50 MB',
  );
});

test('500,000 rows are read, blank ones aside, and one more is refused', async () => {
  const text = `Name\n\n\n${'Nia\n'.repeat(500_000)}`;
  expect((await readTable(Buffer.from(text))).rows).toHaveLength(500_000);
  await expect(readTable(Buffer.from(`${text}Ole`))).rejects.toThrow('limit of 500,000 rows');
});

test('a sheet of 500,001 rows under its header is refused', async () => {
  const rows = Array.from(
    { length: 500_002 },
    (_, row) => `<row r="${row + 1}"><c r="A${row + 1}"><v>1</v></c></row>`,
  );
  const bytes = workbookWith(SHEET, sheetXml(rows.join('')));
  await expect(readTable(bytes)).rejects.toThrow('limit of 500,000 rows');
});

test.each([SHEET, 'xl/media/image1.bmp'])('%s counts toward the unpacked size', async (path) => {
  const bytes = workbookWith(path, new Uint8Array(FIFTY_MEGABYTES));
  expect(bytes.length).toBeLessThan(FIFTY_MEGABYTES / 50);
  await expect(readTable(bytes)).rejects.toThrow('Unpacked, the workbook is larger');
});

test('a workbook that understates its unpacked size is refused as well', async () => {
  const bytes = workbookWith(SHEET, new Uint8Array(FIFTY_MEGABYTES));
  // In the zip's directory, a part's size is at byte 24 of its entry and its name at byte 46.
  const sizeAt = bytes.lastIndexOf(SHEET) - 46 + 24;
  expect(bytes.readUInt32LE(sizeAt)).toBe(FIFTY_MEGABYTES);
  bytes.writeUInt32LE(100, sizeAt);
  await expect(readTable(bytes)).rejects.toThrow('Unpacked, the workbook is larger');
});

test('a stray value in the far corner of a sheet is refused', async () => {
  const sheet = sheetXml('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>');
  await expect(readTable(workbookWith(SHEET, sheet))).rejects.toThrow('outside the table');
});
