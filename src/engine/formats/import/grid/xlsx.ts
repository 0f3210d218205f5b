import { strFromU8, unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { reading } from '../../codecs';
import { wholeFile } from '../bytes';
import { invalidFile, quoted, type DataFile, type Survey } from '../survey';
import { Block } from './block';

const BLOCK_ROWS = 2048;
/** A time of day alone is stored as a moment before Excel's first day. */
const FIRST_DAY = Date.UTC(1899, 11, 31);

interface Workbook {
  readonly sheets: readonly { readonly sheet: string; readonly data: readonly (readonly unknown[])[] }[];
  readonly errorCells: number;
}

/** Both passes over a file share one reading. */
const workbooks = new WeakMap<DataFile, Promise<Workbook>>();

async function openWorkbook(file: DataFile): Promise<Workbook> {
  const bytes = await wholeFile(file);
  const sheets = await readWorkbook(bytes.buffer, { trim: false });
  // The library gives an error cell as an empty one.
  const parts = Object.values(unzipSync(bytes, { filter: ({ name }) => /worksheets\/[^/]+\.xml$/.test(name) }));
  const errorCells = parts.reduce(
    (sum, part) => sum + (strFromU8(part).match(/<(\w+:)?c [^>]*\bt="e"/g)?.length ?? 0),
    0,
  );
  return { sheets, errorCells };
}

function dateText(date: Date): string {
  // Days are stored as fractions, and the library rounds them down.
  const time = date.getTime() + (date.getUTCMilliseconds() === 999 ? 1 : 0);
  const [day, clock] = new Date(time)
    .toISOString()
    .replace(/(\.000)?Z$/, '')
    .split('T');
  return time < FIRST_DAY && time >= FIRST_DAY - 86_400_000 ? clock : clock === '00:00:00' ? day : `${day} ${clock}`;
}

/** Cells go on as text, since sheets often hold numbers and dates that were typed as text. */
function cellText(value: unknown, { options }: Survey): string {
  if (value instanceof Date) return dateText(value);
  const text = String(value ?? '');
  if (typeof value === 'number' && options.decimalMark === 'comma') return text.replace('.', ',');
  return options.trim === 'false' ? text : text.trim();
}

const cellCount = ({ data }: Workbook['sheets'][number]): number => data.length * data[0].length;

/** The sheet that was asked for, or else the largest, since the first is often a cover. */
export async function* sheetBlocks(file: DataFile, survey: Survey): AsyncGenerator<Block> {
  if (!workbooks.has(file))
    workbooks.set(
      file,
      reading(file, () => openWorkbook(file)),
    );
  const { sheets, errorCells } = await workbooks.get(file)!;
  const filled = sheets
    .filter(({ data }) => data.length > 0)
    .toSorted((left, right) => cellCount(right) - cellCount(left));
  const wanted = survey.options.sheet;
  const chosen =
    wanted === undefined ? filled[0] : sheets.find(({ sheet }) => sheet.toLowerCase() === wanted.toLowerCase());
  survey.sheets = sheets.map(({ sheet }) => sheet);
  survey.detected.set('sheet', chosen?.sheet).set('trim', 'true');
  const names = survey.sheets.map(quoted).join(', ');
  if (!chosen && wanted !== undefined)
    throw invalidFile(file.path, `it has no sheet ${quoted(wanted)}, only ${names}`, 'sheet');
  if (!chosen) return;
  if (wanted === undefined && filled.length > 1)
    survey.note(`Of the sheets ${names}, the largest was read: ${quoted(chosen.sheet)}.`, 'sheet');
  if (errorCells > 0)
    survey.note(`Cells with an error such as #DIV/0! are read as NULL. The workbook has ${errorCells}.`);
  for (let start = 0; start < chosen.data.length; start += BLOCK_ROWS) {
    const rows = chosen.data.slice(start, start + BLOCK_ROWS).map((row) => row.map((value) => cellText(value, survey)));
    yield Block.of(
      rows,
      rows.map((_, at) => start + at + 1),
      rows.join().length,
    );
  }
}
