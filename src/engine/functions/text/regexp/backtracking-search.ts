import { SparkError } from '../../../values/errors';
import { widthAt } from '../code-points';
import { lengthBounds } from './native-search';
import type { ParsedRegex, RegexNode, Repeat, Search } from './syntax-tree';

/** Whether the rest of the pattern matches from this offset. */
type Continuation = (offset: number) => boolean;
type Step = (offset: number, rest: Continuation) => boolean;

interface State {
  text: string;
  previousEnd: number;
  groups: (string | undefined)[];
}

const stepBack = (text: string, offset: number): number => offset - widthAt(text, offset - 2);

/** Where a leaf ends if it matches at an offset, or -1. */
function leafMatcher(source: string, state: State): (offset: number) => number {
  const expression = new RegExp(source, 'uy');
  return (offset) => {
    expression.lastIndex = offset;
    return expression.test(state.text) ? expression.lastIndex : -1;
  };
}

/** Repeats one character in a loop, so that long runs need no stack. */
function characterLoop({ least, most, lazy }: Repeat, source: string, state: State): Step {
  const match = leafMatcher(source, state);
  return (start, rest) => {
    let [offset, count] = [start, 0];
    for (; count < most; count++) {
      if (lazy && count >= least && rest(offset)) return true;
      const end = match(offset);
      if (end < 0) break;
      offset = end;
    }
    if (lazy) return count === most && rest(offset);
    for (; count >= least; count--, offset = stepBack(state.text, offset)) if (rest(offset)) return true;
    return false;
  };
}

function loop({ least, most, lazy }: Repeat, body: Step): Step {
  const turn = (offset: number, count: number, rest: Continuation): boolean => {
    const again = (): boolean =>
      count < most && body(offset, (end) => (end === offset ? rest(end) : turn(end, count + 1, rest)));
    if (count < least) return again();
    return lazy ? rest(offset) || again() : again() || rest(offset);
  };
  return (offset, rest) => turn(offset, 0, rest);
}

function look(node: RegexNode & { kind: 'look' }, state: State): Step {
  const body = compile(node.body, state);
  const [, most] = lengthBounds(node.body);
  const matchesBehind = (offset: number): boolean => {
    for (
      let [start, length] = [offset, 0];
      start >= 0 && length <= most;
      start = stepBack(state.text, start), length++
    ) {
      if (body(start, (end) => end === offset)) return true;
    }
    return false;
  };
  return (offset, rest) =>
    (node.behind ? matchesBehind(offset) : body(offset, () => true)) !== node.negated && rest(offset);
}

function capture(index: number, body: Step, state: State): Step {
  return (offset, rest) =>
    body(offset, (end) => {
      const before = state.groups[index];
      state.groups[index] = state.text.slice(offset, end);
      if (rest(end)) return true;
      state.groups[index] = before;
      return false;
    });
}

function atomic(body: Step): Step {
  return (offset, rest) => {
    let reached = offset;
    return body(offset, (end) => (reached = end) >= 0) && rest(reached);
  };
}

function compile(node: RegexNode, state: State): Step {
  switch (node.kind) {
    case 'character':
    case 'anchor': {
      const match = leafMatcher(node.source, state);
      return (offset, rest) => {
        const end = match(offset);
        return end >= 0 && rest(end);
      };
    }
    case 'sequence':
      return node.items
        .map((item) => compile(item, state))
        .reduceRight(
          (later, step) => (offset, rest) => step(offset, (end) => later(end, rest)),
          (offset, rest) => rest(offset),
        );
    case 'choice': {
      const steps = node.items.map((item) => compile(item, state));
      return (offset, rest) => steps.some((step) => step(offset, rest));
    }
    case 'capture':
      return capture(node.index, compile(node.body, state), state);
    case 'atomic':
      return atomic(compile(node.body, state));
    case 'look':
      return look(node, state);
    case 'repeat':
      if (node.body.kind === 'character') return characterLoop(node, node.body.source, state);
      return loop(node, compile(node.body, state));
    case 'backreference':
      return (offset, rest) => {
        const group = state.groups[node.index];
        if (group === undefined) return false;
        const end = offset + group.length;
        return node.fold(state.text.slice(offset, end)) === node.fold(group) && rest(end);
      };
    case 'previousEnd':
      return (offset, rest) => offset === state.previousEnd && rest(offset);
  }
}

/** Runs the patterns that JavaScript cannot express, trying things in the order that Java does. */
export function backtrackingSearch({ root, groupCount }: ParsedRegex): Search {
  const state: State = { text: '', previousEnd: 0, groups: [] };
  const match = capture(0, compile(root, state), state);
  return (text, from, previousEnd) => {
    Object.assign(state, { text, previousEnd, groups: Array(groupCount + 1).fill(undefined) });
    try {
      for (let index = from; index <= text.length; index += widthAt(text, index)) {
        if (match(index, () => true)) return Object.assign(state.groups, { 0: state.groups[0]!, index });
      }
      return null;
    } catch (error) {
      // Browsers do not agree on the class of a stack overflow, and nothing else can be thrown here.
      const message = `A group of the regular expression repeats too often in this text (${(error as Error).message}).`;
      throw new SparkError('UNCLASSIFIED_ERROR', message);
    }
  };
}
