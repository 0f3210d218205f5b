import type { Expression } from '../../plan/expression';
import { expressionKey } from '../../plan/expression-key';
import { referencesOf } from '../../plan/expression-tree';
import type { LogicalPlan } from '../../plan/logical-plan';
import { outputOf } from '../../plan/plan-output';
import { call } from '../build';
import { isCall } from '../predicates';
import { estimateStatistics, type PlanStatistics } from '../statistics';
import type { Estimate } from '../statistics/estimate';
import { selectivityOf } from '../statistics/filter-estimation';
import { keyCounts, keyDomainSize } from '../statistics/join-estimation';

/** A set of inputs, with a bit for each. */
export type InputSet = number;

/** An expression over one input. */
interface Key {
  readonly value: Expression;
  readonly input: number;
}

/** One of several keys that the conditions make equal. */
interface Member extends Key {
  readonly distinctCount: number;
}

interface OtherCondition {
  readonly condition: Expression;
  readonly inputs: InputSet;
  readonly selectivity: number;
}

const has = (set: InputSet, input: number): boolean => (set & (1 << input)) !== 0;
export const includesAll = (set: InputSet, part: InputSet): boolean => (set & part) === part;

/** The inputs of a join cluster and the conditions between them, with the size of the join of any set of them. */
export class JoinGraph {
  /** Each sorted by distinct count. */
  private readonly classes: readonly (readonly Member[])[];
  private readonly classInputs: readonly InputSet[];
  private readonly others: OtherCondition[] = [];
  private readonly statistics: readonly PlanStatistics[];
  private readonly inputOfColumn = new Map<number, number>();
  /** For each input, the earlier ones that it meets on a composite key, and by how much independence would undercount. */
  private readonly corrections: readonly (readonly { input: number; factor: number }[])[];

  constructor(inputs: readonly LogicalPlan[], conjuncts: readonly Expression[]) {
    this.statistics = inputs.map(estimateStatistics);
    inputs.forEach((input, at) => outputOf(input).forEach(({ id }) => this.inputOfColumn.set(id, at)));
    const classOf = new Map<string, Key[]>();
    for (const conjunct of conjuncts) {
      const members = isCall(conjunct, '=') ? conjunct.args.flatMap((side) => this.asKey(side) ?? []) : [];
      if (members.length === 2 && members[0].input !== members[1].input) mergeClasses(members, classOf);
      else this.addOther(conjunct);
    }
    this.classes = [...new Set(classOf.values())].map((keys) => {
      const counts = keyCounts(keys.map(({ value, input }) => ({ value, input: this.statistics[input] })));
      return keys
        .map((key, at) => ({ ...key, distinctCount: counts[at] }))
        .toSorted((a, b) => a.distinctCount - b.distinctCount);
    });
    this.classInputs = this.classes.map((members) => members.reduce((set, { input }) => set | (1 << input), 0));
    this.corrections = inputs.map((_, input) =>
      inputs.slice(0, input).flatMap((__, earlier) => this.compositeKeyCorrection(input, earlier)),
    );
  }

  /** The inputs that the expression reads. Columns from elsewhere do not count. */
  inputsOf(expression: Expression): InputSet {
    const inputs = [...referencesOf([expression]).keys()].flatMap((id) => this.inputOfColumn.get(id) ?? []);
    return inputs.reduce((set, input) => set | (1 << input), 0);
  }

  rowCount(set: InputSet): number {
    let rows = 1;
    this.statistics.forEach(({ rowCount }, input) => {
      if (!has(set, input)) return;
      rows *= rowCount * (this.corrections[input].find((earlier) => has(set, earlier.input))?.factor ?? 1);
    });
    for (const members of this.classes) {
      for (const { distinctCount } of members.filter(({ input }) => has(set, input)).slice(1)) rows /= distinctCount;
    }
    for (const other of this.others) if (includesAll(set, other.inputs)) rows *= other.selectivity;
    return Math.max(1, rows);
  }

  /** How two disjoint sets can be joined: by hashing a key, by testing every pair, or only as a product. */
  connection(left: InputSet, right: InputSet): 'key' | 'condition' | undefined {
    if (this.classInputs.some((inputs) => inputs & left && inputs & right)) return 'key';
    const between = this.othersBetween(left, right);
    if (!between.length) return undefined;
    const isKey = ({ condition }: OtherCondition): boolean =>
      (isCall(condition, '=') || isCall(condition, '<=>')) &&
      condition.args.every((side) => [left, right].some((set) => includesAll(set, this.inputsOf(side))));
    return between.some(isKey) ? 'key' : 'condition';
  }

  conditionsBetween(left: InputSet, right: InputSet): Expression[] {
    const keys = this.classes.flatMap((members) => {
      const [lefts, rights] = [left, right].map((set) => representatives(members, set));
      if (!lefts.length || !rights.length) return [];
      const pairs = [
        ...lefts.map((member) => [member, rights[0]]),
        ...rights.slice(1).map((member) => [lefts[0], member]),
      ];
      return pairs.map((pair) =>
        call(
          '=',
          pair.map(({ value }) => value),
          pair[0].value.span,
        ),
      );
    });
    return [...keys, ...this.othersBetween(left, right).map(({ condition }) => condition)];
  }

  private othersBetween(left: InputSet, right: InputSet): OtherCondition[] {
    return this.others.filter(({ inputs }) => inputs & left && inputs & right && includesAll(left | right, inputs));
  }

  private asKey(value: Expression): Key | undefined {
    const input = Math.log2(this.inputsOf(value));
    return Number.isInteger(input) ? { value, input } : undefined;
  }

  private addOther(condition: Expression): void {
    const all: Estimate = {
      rowCount: Number.MAX_SAFE_INTEGER,
      column: (id) => this.statistics[this.inputOfColumn.get(id)!].column(id),
    };
    this.others.push({ condition, inputs: this.inputsOf(condition), selectivity: selectivityOf(condition, all) });
  }

  private compositeKeyCorrection(input: number, earlier: number): { input: number; factor: number }[] {
    const pairs = this.classes
      .map((members) => [input, earlier].flatMap((wanted) => members.find((member) => member.input === wanted) ?? []))
      .filter((pair) => pair.length === 2);
    if (pairs.length < 2) return [];
    const independent = pairs.reduce((product, [a, b]) => product * Math.max(a.distinctCount, b.distinctCount), 1);
    const keys = pairs.map(([a, b]) => ({ left: a.value, right: b.value, nullSafe: false }));
    return [
      { input: earlier, factor: independent / keyDomainSize(keys, this.statistics[input], this.statistics[earlier]) },
    ];
  }
}

function mergeClasses(pair: readonly Key[], classOf: Map<string, Key[]>): void {
  const [first, second] = pair.map((member) => classOf.get(expressionKey(member.value)) ?? [member]);
  if (first === second) return;
  const merged = [...first, ...second];
  for (const { value } of merged) classOf.set(expressionKey(value), merged);
}

/** Members from several inputs have been made equal by an earlier join, so one stands for all; those of one input have not. */
function representatives(members: readonly Member[], set: InputSet): readonly Member[] {
  const present = members.filter(({ input }) => has(set, input));
  return present.every(({ input }) => input === present[0].input) ? present : present.slice(0, 1);
}
