import { invalidFile, quoted, type Survey } from '../survey';
import { commonest, extentOf, isBlankRow, type Block } from './grid';
import { detectLayout, LAYOUT_SAMPLE_ROWS } from './layout';

/** The table within a grid. */
export interface TableRows {
  /** As written. All are blank when there is no header. */
  readonly names: readonly string[];
  readonly hasHeader: boolean;
  /** Without blank rows, and without what is above and below the table. */
  readonly blocks: AsyncGenerator<Block>;
}

const NO_ROWS: Block = { rows: [], lines: [], characters: 0 };

const joinBlocks = (first: Block, second: Block): Block => ({
  rows: first.rows.concat(second.rows),
  lines: first.lines.concat(second.lines),
  characters: first.characters + second.characters,
});

const rowsWhere = ({ rows, lines, characters }: Block, test: (at: number) => boolean): Block => ({
  rows: rows.filter((_, at) => test(at)),
  lines: lines.filter((_, at) => test(at)),
  characters,
});

async function* bodyBlocks(head: Block, rest: AsyncGenerator<Block>, footerRows: number): AsyncGenerator<Block> {
  let held = NO_ROWS;
  const release = (block: Block): Block => {
    const filled = block.rows.some(isBlankRow) ? rowsWhere(block, (at) => !isBlankRow(block.rows[at])) : block;
    if (footerRows === 0) return filled;
    const all = joinBlocks(held, filled);
    held = { ...rowsWhere(all, (at) => at >= all.rows.length - footerRows), characters: 0 };
    return rowsWhere(all, (at) => at < all.rows.length - footerRows);
  };
  try {
    yield release(head);
    for await (const block of rest) yield release(block);
  } finally {
    await rest.return(undefined);
  }
}

async function readHead(blocks: AsyncGenerator<Block>, skippedLines: number): Promise<Block> {
  let head = NO_ROWS;
  for (let filled = 0; filled < LAYOUT_SAMPLE_ROWS;) {
    const next = await blocks.next();
    if (next.done) break;
    const block = rowsWhere(next.value, (at) => next.value.lines[at] > skippedLines);
    filled += block.rows.filter((row) => !isBlankRow(row)).length;
    head = joinBlocks(head, block);
  }
  return head;
}

/** Undefined for a grid with nothing in it. */
export async function findTable(
  name: string,
  blocks: AsyncGenerator<Block>,
  survey: Survey,
): Promise<TableRows | undefined> {
  const { options } = survey;
  const head = await readHead(blocks, Number(options.skipRows ?? 0));
  const layout = detectLayout(head.rows, options);
  survey.offer('header', 'skipRows', 'skipFooter');
  if (!layout && options.skipRows) throw invalidFile(name, `it has nothing after line ${options.skipRows}`, 'skipRows');
  if (!layout) return undefined;

  const { start, hasHeader } = layout;
  survey.detected
    .set('header', `${hasHeader}`)
    .set('skipRows', `${head.lines[start] - 1}`)
    .set('skipFooter', '0');
  const above = head.rows.slice(0, start).flat().filter(Boolean).join(' ');
  if (above)
    survey.note(`The text above the header on line ${head.lines[start]} was left out: ${quoted(above)}.`, 'skipRows');
  if (!hasHeader && !options.header)
    survey.note('The first row looks like data, so it was not taken for a header.', 'header');
  const sample = head.rows.slice(start, start + LAYOUT_SAMPLE_ROWS);
  const width = Math.max(commonest(sample.map(({ length }) => length)).value, ...sample.map(extentOf));
  const body = rowsWhere(head, (at) => at >= start + Number(hasHeader));
  return {
    names: hasHeader ? head.rows[start].map((cell) => cell.trim().normalize()) : Array<string>(width).fill(''),
    hasHeader,
    blocks: bodyBlocks(body, blocks, Number(options.skipFooter ?? 0)),
  };
}
