import { words } from './keywords';
import { tokenize, type Token } from './tokenizer';

/** Each of these ends with END and its own word, so only the END of a block has to be counted. */
const ENDED_BY_NAME = words('IF CASE WHILE REPEAT LOOP FOR');
const BEFORE_A_NAME = words('SELECT AS BY FROM WHERE AND OR ON WHEN SET DECLARE TABLE');

const isOperator = (token: Token | undefined, except: string): boolean =>
  token?.kind === 'symbol' && !except.includes(token.key);

/** BEGIN is also a valid column name. */
function opensBlock(tokens: readonly Token[], at: number): boolean {
  const [before, after] = [tokens[at - 1], tokens[at + 1]];
  if (tokens[at].key !== 'BEGIN' || BEFORE_A_NAME.has(before.key)) return false;
  return !isOperator(before, ';:') && !isOperator(after, '(') && after?.key !== 'ELSE' && after?.key !== 'WHEN';
}

function closesBlock(tokens: readonly Token[], at: number): boolean {
  const followsStatement = [';', 'BEGIN', 'ATOMIC'].includes(tokens[at - 1].key);
  return tokens[at].key === 'END' && followsStatement && !ENDED_BY_NAME.has(tokens[at + 1]?.key);
}

/** The index of the semicolon that ends the statement starting at `first`, or the number of tokens. */
function statementEnd(tokens: readonly Token[], first: number): number {
  const begin = tokens[first + 1]?.key === ':' ? first + 2 : first;
  const isScript = tokens[begin]?.key === 'BEGIN';
  let depth = isScript ? 1 : 0;
  for (let at = isScript ? begin + 1 : first; at < tokens.length; at++) {
    if (depth === 0) {
      if (tokens[at].key === ';') return at;
    } else if (opensBlock(tokens, at)) depth++;
    else if (closesBlock(tokens, at)) depth--;
  }
  return tokens.length;
}

/** Where each statement of a text is. A BEGIN…END script is one; a piece that holds only comments is none. Never throws. */
export function splitStatements(text: string): { start: number; end: number }[] {
  const tokens = tokenize(text).filter(({ kind, unclosed }) => kind !== 'comment' || unclosed);
  const statements: { start: number; end: number }[] = [];
  for (let first = 0; first < tokens.length;) {
    const end = statementEnd(tokens, first);
    if (end > first) statements.push({ start: tokens[first].start, end: tokens[end - 1].end });
    first = end + 1;
  }
  return statements;
}
