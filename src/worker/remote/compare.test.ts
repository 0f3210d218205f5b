import { expect, test } from 'vitest';
import { createEngine } from '../../engine/session';
import { compareAnswers } from './compare';

const answer = (sql: string) =>
  createEngine()
    .openSession()
    .execute(sql)
    .catch((error) => error);

test.each([
  ['VALUES (1), (2)', 'VALUES (2), (1)', 'same'],
  ['VALUES (1), (2) ORDER BY 1', 'VALUES (2), (1)', 'order'],
  ['VALUES (1), (1), (2)', 'VALUES (1), (2), (2)', 'rows'],
  ["VALUES ('NULL')", 'VALUES (string(NULL))', 'rows'],
  ["VALUES (array('NULL'))", 'VALUES (array(string(NULL)))', 'rows'],
  ["VALUES ('a | b', 'c')", "VALUES ('a', 'b | c')", 'rows'],
  ['VALUES (0.1D + 0.2D)', 'VALUES (0.3D)', 'rounding'],
  ['VALUES (1)', 'VALUES (1L)', 'columns'],
  ['SELECT 1 / 0', 'SELECT 2 / 0', 'sameError'],
  ['SELECT 1 / 0', 'SELECT nope', 'error'],
  ['SELECT 1', 'SELECT nope', 'error'],
])('%s against %s is %s', async (here, there, kind) => {
  expect(compareAnswers(here, await answer(here), await answer(there)).kind).toBe(kind);
});

test('a capped result is never called the same', async () => {
  const capped = { ...(await answer('SELECT * FROM range(2)')), isCapped: true };
  expect(compareAnswers('', await answer('SELECT * FROM range(3)'), capped).kind).toBe('skipped');
  expect(compareAnswers('', await answer('SELECT * FROM range(2)'), capped).kind).toBe('rows');
});
