import { diffArrays, diffWordsWithSpace } from 'diff';

/** Past this, a difference is shown whole rather than worked out. */
const LONGEST_EDIT = 2000;
const INDENT = 3;
const PASSED_BY_FILTERS = /^(Join|Project|Aggregate|Union|Window|Sort|Generate|Expand)\b/;

interface DiffLine {
  readonly change: 'same' | 'added' | 'removed';
  readonly pieces: readonly { readonly text: string; readonly isChanged: boolean }[];
}

const withoutBranches = (line: string): string => line.replace(/^[ :+-]*/, '');
const nameOf = (line: string): string | undefined => /^\w+/.exec(withoutBranches(line))?.[0];
const whole = (change: DiffLine['change'], text: string): DiffLine => ({
  change,
  pieces: [{ text, isChanged: false }],
});

/** A filter is also known by the kind of its input, so that when it passes an operator, it is the one that moved. */
function identityOf(line: string, at: number, lines: readonly string[]): string {
  if (nameOf(line) !== 'Filter') return withoutBranches(line);
  const indentOf = (text: string): number => text.length - withoutBranches(text).length;
  const input = lines.find((other, number) => number > at && indentOf(other) === indentOf(line) + INDENT);
  return `${withoutBranches(line)} ${PASSED_BY_FILTERS.exec(withoutBranches(input ?? ''))?.[0]}`;
}

/** Compares two printed plans by operator, so that a line that only moved in or out is not a change. */
export function diffPlans(before: string, after: string): DiffLine[] {
  const [oldLines, newLines] = [before.split('\n'), after.split('\n')];
  const parts = diffArrays(oldLines.map(identityOf), newLines.map(identityOf), {
    maxEditLength: LONGEST_EDIT,
  });
  if (!parts) return replacement(oldLines, newLines);
  let removed: string[] = [];
  const lines = parts.flatMap((part) => {
    const olds = part.added ? [] : oldLines.splice(0, part.count);
    if (part.removed) {
      removed = olds;
      return [];
    }
    const news = newLines.splice(0, part.count);
    const shown = part.added
      ? replacement(removed, news)
      : [...replacement(removed, []), ...news.map((line) => whole('same', line))];
    removed = [];
    return shown;
  });
  return [...lines, ...replacement(removed, [])];
}

/** Where an operator gives way to one of the same name, the words that differ are marked. */
function replacement(removed: readonly string[], added: readonly string[]): DiffLine[] {
  const mark = (change: 'added' | 'removed', line: string, counterpart: string | undefined): DiffLine => {
    const text = withoutBranches(line);
    const isRewording = counterpart !== undefined && nameOf(counterpart) === nameOf(line);
    const words =
      isRewording && diffWordsWithSpace(withoutBranches(counterpart), text, { maxEditLength: LONGEST_EDIT / 10 });
    if (!words) return whole(change, line);
    const pieces = words.filter((word) => !word.removed).map((word) => ({ text: word.value, isChanged: word.added }));
    return { change, pieces: [{ text: line.slice(0, line.length - text.length), isChanged: false }, ...pieces] };
  };
  return [
    ...removed.map((line, at) => mark('removed', line, added[at])),
    ...added.map((line, at) => mark('added', line, removed[at])),
  ];
}
