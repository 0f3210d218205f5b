import { expect, test } from 'vitest';
import { createSession } from '../../../library';

test.each([
  ["repeat('ab', 2000000000)", 'MEMORY_BUDGET_EXCEEDED'],
  ["lpad('a', 2000000000, 'b')", 'MEMORY_BUDGET_EXCEEDED'],
  ["format_string('%2000000000s', 1)", 'MEMORY_BUDGET_EXCEEDED'],
  ['randstr(2000000000)', 'MEMORY_BUDGET_EXCEEDED'],
  ['array_repeat(1, 2000000000)', 'MEMORY_BUDGET_EXCEEDED'],
  ['array_insert(array(1), -2000000000, 1)', 'MEMORY_BUDGET_EXCEEDED'],
  ['sequence(1, 2000000000)', 'MEMORY_BUDGET_EXCEEDED'],
  ["reflect('java.lang.Math', 'abs', 1)", 'NOT_IMPLEMENTED'],
  ["xpath_int('<a>1</a>', 'a')", 'NOT_IMPLEMENTED'],
  ['hll_sketch_agg(1)', 'NOT_IMPLEMENTED'],
])('%s is refused with %s', async (expression, condition) => {
  const session = await createSession();
  await expect(session.sql(`SELECT ${expression}`)).rejects.toMatchObject({ condition });
  await session.close();
});
