/** One line of a printed plan and the lines under it. */
export interface TextNode {
  line: string;
  readonly children: TextNode[];
  readonly subqueries: TextNode[];
}

const INDENT = 3;
const DEEPEST = 500;
const TREE_LINE = /^((?:[: |] {2})*)([:+]- )?(.*)$/;
const PLAN_VERSION = /^== (Final|Current|Initial) Plan ==$/;

/** Reads Spark's tree drawing. Inputs are one level further in than their operator, and subqueries two. */
export function parseTree(lines: readonly string[]): TextNode {
  const root: TextNode = { line: lines[0].trim(), children: [], subqueries: [] };
  const open = [{ node: root, depth: 0 }];
  for (const text of lines.slice(1)) {
    const [, indent, branch, line] = TREE_LINE.exec(text.trimEnd())!;
    const latest = open.at(-1)!.node;
    if (!branch && !PLAN_VERSION.test(latest.line)) {
      // A string in the plan held a line break.
      latest.line += ` ${text.trim()}`;
      continue;
    }
    const node: TextNode = { line, children: [], subqueries: [] };
    const depth = indent.length / INDENT + (branch ? 1 : 0);
    while (branch && open.at(-1)!.depth >= depth) open.pop();
    const parent = open.at(-1)!;
    parent.node[depth > parent.depth + 1 ? 'subqueries' : 'children'].push(node);
    if (open.push({ node, depth }) > DEEPEST)
      throw new Error(`This plan is more than ${DEEPEST} operators deep, which is too deep to draw.`);
  }
  return withoutAdaptiveWrappers(root);
}

/** An adaptive plan lists its latest version first, and that is the one to draw. */
function withoutAdaptiveWrappers(node: TextNode): TextNode {
  const isWrapper = node.line.startsWith('AdaptiveSparkPlan') || PLAN_VERSION.test(node.line);
  if (isWrapper && node.children.length) return withoutAdaptiveWrappers(node.children[0]);
  return {
    ...node,
    children: node.children.map(withoutAdaptiveWrappers),
    subqueries: node.subqueries.map(withoutAdaptiveWrappers),
  };
}
