import { callBuiltin } from '../../functions/registry';
import { literal, toAttribute, type Expression, type NamedExpression } from '../../plan/expression';
import { findExpression, isDeterministic } from '../../plan/expression-tree';
import type { LogicalPlan, PlanNode } from '../../plan/logical-plan';
import { outputOf } from '../../plan/plan-output';
import { listText } from '../../plan/printing/call-text';
import { expressionListText, expressionText } from '../../plan/printing/expression-text';
import { BIGINT, DOUBLE } from '../../values/data-types';
import type { Settings } from '../../values/settings';
import type { CodeWriter } from '../codegen/code-writer';
import { ExpressionWriter } from '../codegen/expressions';
import { assignment, boxed, declareResult, unbox } from '../codegen/operands';
import { fixedBinding, type Binding, type RowCode } from '../codegen/row-code';
import { Meter } from '../runtime/run';
import { withStep, type Operator, type Step } from './operator';
import { conjunctionText, inputDetail, listDetail, textsOf, withArguments } from './wording';

/** An operator that is fused into its child's loop. */
export function stepOperator(
  child: Operator,
  members: Pick<Operator, 'name' | 'logical' | 'describe'> & Partial<Operator>,
  step: (meter: Meter) => Step,
): Operator {
  const meter = new Meter();
  const flows = withStep(child.flows, { meter, ...step(meter) });
  return { output: child.output, ...members, children: [child], meter, flows };
}

/** As in Spark, an item is computed only where a later operator reads it, so rows dropped before then raise no error. */
export function projectRow(code: CodeWriter, row: RowCode, items: readonly NamedExpression[]): RowCode {
  const writer = new ExpressionWriter(code, row);
  const bind = (item: NamedExpression): Binding => {
    const source = item.kind === 'alias' ? item.child : item;
    if (source.kind === 'attribute' && row.has(source.id)) return row.get(source.id)!;
    if (!isDeterministic(source)) return fixedBinding(writer.evaluate(source));
    const isDerived = findExpression(source, (node) => node.kind === 'attribute' && !!row.get(node.id)?.computed);
    const binding: Binding = {
      read: () => code.reuse(binding, () => writer.evaluate(source)),
      computed: true,
      domain: isDerived ? undefined : writer.domainOf(source),
    };
    return binding;
  };
  return new Map(items.map((item) => [item.id, bind(item)]));
}

export const projectStep = (items: readonly NamedExpression[]): Step => ({
  emit: (code, row, next) => next(projectRow(code, row, items)),
});

export function planProject(logical: PlanNode<'project'>, child: Operator, settings: Settings): Operator {
  const { items } = logical;
  const describe: Operator['describe'] = () => ({
    summary: expressionListText(items, settings),
    details: [listDetail('Output', textsOf(items, settings)), inputDetail(child)],
  });
  const output = items.map(toAttribute);
  const members = { name: 'Project', logical, output, keepsRows: true, expressions: items, describe };
  return stepOperator(child, members, () => projectStep(items));
}

const filterStep = (conditions: readonly Expression[], meter: Meter): Step => ({
  emit(code, row, next) {
    const writer = new ExpressionWriter(code, row);
    for (const condition of conditions) writer.require(condition, code.skip);
    code.countRow(meter);
    next(row);
  },
});

export function planFilter(
  logical: LogicalPlan,
  conditions: readonly Expression[],
  child: Operator,
  settings: Settings,
): Operator {
  const describe: Operator['describe'] = () => {
    const summary = conjunctionText(conditions, settings);
    return { summary, details: [inputDetail(child), { label: 'Condition ', text: summary }] };
  };
  const members = { name: 'Filter', logical, expressions: conditions, describe };
  return stepOperator(child, members, (meter) => filterStep(conditions, meter));
}

/** Spark samples with the same generator as `rand`, so a seed picks the same rows here as in one partition there. */
export function planSample(logical: PlanNode<'sample'>, child: Operator, settings: Settings): Operator {
  const { fraction, seed } = logical;
  const draw = callBuiltin('rand', [literal(seed, BIGINT)], { settings });
  const isKept = callBuiltin('<', [draw, literal(fraction, DOUBLE)], { settings });
  const describe: Operator['describe'] = () => withArguments(inputDetail(child), `0.0, ${fraction}, false, ${seed}`);
  return stepOperator(child, { name: 'Sample', logical, describe }, (meter) => filterStep([isKept], meter));
}

export function planExpand(logical: PlanNode<'expand'>, child: Operator, settings: Settings): Operator {
  const { projections, output } = logical;
  const describe: Operator['describe'] = () => {
    const lists = projections.map((projection) => expressionListText(projection, settings));
    return withArguments(inputDetail(child), `${listText(lists)}, ${expressionListText(output)}`);
  };
  const members = { name: 'Expand', logical, output, expressions: projections.flat(), describe };
  return stepOperator(child, members, (meter) => ({
 fanOut: projections.length,
   emit(code, row, next) {
      const turn = code.name('turn');
      code.block(`for (var ${turn} = 0; ${turn} < ${projections.length}; ${turn}++)`, () => {
        code.pausePoint();
        const expanded = emitProjectionChoice(code, row, logical, turn);
        code.countRow(meter);
        code.perRow(() => next(expanded));
      });
    },
  }));
}

function emitProjectionChoice(
  code: CodeWriter,
  row: RowCode,
  { projections, output }: PlanNode<'expand'>,
  turn: string,
): RowCode {
  const writer = new ExpressionWriter(code, row);
  const shared = output.map((_, at) => {
    const ids = new Set(projections.map(({ [at]: item }) => (item.kind === 'attribute' ? item.id : NaN)));
    return ids.size === 1 ? row.get([...ids][0]) : undefined;
  });
  const results = output.map(({ type }, at) => (shared[at] ? undefined : declareResult(code, type)));
  code.block(`switch (${turn})`, () =>
    projections.forEach((projection, number) =>
      code.block(`case ${number}:`, () => {
        results.forEach((result, at) => result && code.line(assignment(result, writer.evaluate(projection[at]))));
        code.line('break;');
      }),
    ),
  );
  return new Map(output.map(({ id }, at) => [id, shared[at] ?? fixedBinding(results[at]!)]));
}

/** Gives one row of NULLs in place of no rows. */
function* orNulls(rows: Iterable<unknown>, nulls: readonly null[]): Generator<unknown> {
  let isEmpty = true;
  for (const row of rows) {
    isEmpty = false;
    yield row;
  }
  if (isEmpty) yield nulls;
}

export function planGenerate(logical: PlanNode<'generate'>, child: Operator, settings: Settings): Operator {
  const { generator, generated } = logical;
  const describe: Operator['describe'] = () => {
    const kept = child.output.length > 0 ? [expressionListText(child.output)] : [];
    const parts = [expressionText(generator, settings), ...kept, generator.outer, expressionListText(generated)];
    return withArguments(inputDetail(child), parts.join(', '));
  };
  const nulls = generated.map(() => null);
  const generate = generator.outer
    ? (...args: never[]): Iterable<unknown> => orNulls(generator.implementation(...args), nulls)
    : generator.implementation;
  const members = { name: 'Generate', logical, output: outputOf(logical), expressions: [generator], describe };
  return stepOperator(child, members, (meter) => ({
    fanOut: Infinity,
    emit(code, row, next) {
      const writer = new ExpressionWriter(code, row);
      const args = generator.args.map((argument) => boxed(writer.evaluate(argument)));
      const site = code.site(generator.span);
      const values = code.name('generated');
      code.block(`for (var ${values} of ${code.constant(generate, 'generate')}(${args.join(', ')}))`, () => {
        code.pausePoint();
        const extended = new Map(row);
        generated.forEach(({ id, type }, at) => extended.set(id, fixedBinding(unbox(code, type, `${values}[${at}]`))));
        code.countRow(meter);
        code.perRow(() => next(extended));
        code.line(`site = ${site};`);
      });
    },
  }));
}
