import { field } from '../../../values/data-types';
import { quoteName } from '../../../values/type-names';
import type { Batch } from '../../../values/vectors/batch';
import type { RowContent } from '../../table-content';
import { uniqueNames } from '../../unique-names';
import { BatchWriter } from '../batches';
import { cellAt, repeatedCell, type Cells } from '../columns/cells';
import { ColumnProfile } from '../columns/column-profile';
import { convertCells } from '../columns/converters';
import {
  chosenTypes,
  ColumnResolver,
  notOfType,
  type PointHint,
  type ResolvedColumn,
} from '../columns/resolve-columns';
import { invalidFile, quoted, type DataFile, type Survey } from '../survey';
import type { Block } from './block';
import { extentOf } from './grid';
import { findTable } from './table-rows';

export type GridReader = (file: DataFile, survey: Survey) => AsyncGenerator<Block>;

const TOTAL = /^(grand )?(totals?|sum|summe|gesamt|totale|totaal)\b/i;

/** The rows of one or more files with the same header, and where in them the reading has got to. */
class GridRows {
  names: readonly string[] = [];
  hasHeader = true;
  file: DataFile;

  constructor(
    private readonly files: readonly DataFile[],
    private readonly read: GridReader,
    private readonly survey: Survey,
  ) {
    this.file = files[0];
  }

  place(line: number): string {
    return `line ${line}${this.files.length > 1 ? ` of ${this.file.path}` : ''}`;
  }

  async *blocks(): AsyncGenerator<Block> {
    let first: DataFile | undefined;
    for (this.file of this.files) {
      const table = await findTable(this.file.path, this.read(this.file, this.survey), this.survey);
      if (!table) continue;
      if (first && JSON.stringify(table.names).toLowerCase() !== JSON.stringify(this.names).toLowerCase()) {
        throw invalidFile(
          this.file.path,
          `its header is not that of ${first.path}, so they are not one table`,
          'header',
        );
      }
      if (!first) [first, this.names, this.hasHeader] = [this.file, table.names, table.hasHeader];
      yield* table.blocks;
    }
    if (!first) throw invalidFile(this.files[0].path, 'it is empty');
  }

  /** A column's cells, or beyond the header the value of one of the file's partition folders. */
  cells(block: Block, column: number): Cells {
    const { length } = this.names;
    const { nullValue } = this.survey.options;
    if (column < length) return block.column(column, nullValue);
    const { value } = this.file.partition[column - length];
    return repeatedCell(value === null || value === nullValue ? '' : value, block.rowCount);
  }
}

interface Profiled {
  readonly profiles: readonly ColumnProfile[];
  readonly rowCount: number;
  readonly characters: number;
}

function columnNames({ names, file }: GridRows): string[] {
  return uniqueNames([...names, ...file.partition.map(({ name }) => name)]);
}

function checkNotOverlong(row: readonly string[], line: number, { names, file, hasHeader }: GridRows): void {
  if (extentOf(row) <= names.length) return;
  const problem = `line ${line} has ${extentOf(row)} values, but ${hasHeader ? 'the header has' : 'the first rows have'} ${names.length}`;
  throw invalidFile(file.path, `${problem}; a value may hold the separator without quotes`, 'delimiter');
}

async function profileRows(grid: GridRows, survey: Survey): Promise<Profiled> {
  let profiles: ColumnProfile[] | undefined;
  let [rowCount, characters, shortRows, firstShort] = [0, 0, 0, ''];
  let last = { label: '', place: '' };
  for await (const block of grid.blocks()) {
    if (survey.stopsAfter(characters)) break;
    profiles ??= columnNames(grid).map((name) => new ColumnProfile(name, survey.options));
    const named = extentOf(grid.names) || grid.names.length;
    const { widths, lines } = block.places;
    const placeOf = (row: number): string => grid.place(lines[row]);
    widths.forEach((width, row) => {
      if (width > grid.names.length) checkNotOverlong(block.row(row), lines[row], grid);
      if (width < named && shortRows++ === 0) firstShort = placeOf(row);
    });
    profiles.forEach((profile, column) => profile.isText || profile.addAll(grid.cells(block, column), placeOf));
    if (block.rowCount > 0) {
      last = { label: block.row(block.rowCount - 1).find(Boolean) ?? '', place: placeOf(block.rowCount - 1) };
    }
    rowCount += block.rowCount;
    characters += block.characters;
  }
  if (shortRows > 0) {
    const others = shortRows > 1 ? ` and ${shortRows - 1} more rows have` : ' has';
    survey.note(`The row on ${firstShort}${others} too few values. The missing ones are NULL.`);
  }
  if (survey.isWhole && rowCount > 1 && TOTAL.test(last.label)) {
    survey.note(
      `The last row (${quoted(last.label)} on ${last.place}) looks like a total, and was kept.`,
      'skipFooter',
    );
  }
  return { profiles: profiles!, rowCount, characters };
}

type GridColumn = ResolvedColumn & { readonly name: string; readonly position: number };

async function* convertRows(
  grid: GridRows,
  columns: readonly GridColumn[],
  rowCount: number,
  isWhole: boolean,
): AsyncGenerator<Batch> {
  const writer = new BatchWriter(
    columns.map(({ name, type }) => field(name, type)),
    rowCount,
  );
  let rowsRead = 0;
  for await (const block of grid.blocks()) {
    const cells = columns.map(({ position }) => grid.cells(block, position));
    const { rowCount: blockRows, places } = block;
    for (let from = 0; from < blockRows;) {
      const to = Math.min(blockRows, from + writer.room);
      const reached = columns.map((column, at) =>
        convertCells(column, cells[at], { from, to }, writer.builders[at], writer.rows),
      );
      const row = reached.reduce((least, next) => Math.min(least, next), to);
      if (row < to) {
        const { name, type } = columns[reached.indexOf(row)];
        throw notOfType(name, type, {
          cell: cellAt(cells[reached.indexOf(row)], row),
          place: grid.place(places.lines[row]),
        });
      }
      writer.endRows(to - from);
      from = to;
    }
    yield* writer.take(block.characters);
    if ((rowsRead += blockRows) >= rowCount && !isWhole) break;
  }
  yield* writer.finish();
}

const pointHintOf = (delimiter = ','): PointHint =>
  delimiter === ',' ? 'usual' : delimiter === ';' ? 'none' : 'likely';

/** Reads the files once to find the types, which the very last row may change, and again for the values. */
export async function gridContent(files: readonly DataFile[], read: GridReader, survey: Survey): Promise<RowContent> {
  const grid = new GridRows(files, read, survey);
  const { profiles, rowCount, characters } = await profileRows(grid, survey);
  survey.offer('decimalMark', 'dateOrder', 'nullValue');
  const resolver = new ColumnResolver(profiles, survey, pointHintOf(survey.detected.get('delimiter')));
  const chosen = chosenTypes(columnNames(grid), survey);
  const columns = profiles.flatMap((profile, position): GridColumn[] => {
    const { name } = profile;
    const written = grid.names[position];
    if (grid.hasHeader && written === '' && profile.isEmpty) return [];
    if (written && written !== name)
      survey.note(`A repeated column ${quoteName(written)} was named ${quoteName(name)}.`);
    return [{ name, position, ...resolver.resolve(profile, chosen[position]) }];
  });
  return {
    kind: 'rows',
    columns: columns.map(({ name, type }) => field(name, type)),
    rowCount,
    bytes: characters + rowCount * columns.length * 4,
    batches: () => convertRows(new GridRows(files, read, survey), columns, rowCount, survey.isWhole),
  };
}
