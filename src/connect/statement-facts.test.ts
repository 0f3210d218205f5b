import { expect, test } from 'vitest';
import { statementFacts } from './statement-facts';

test.each([
  ["SELECT 'INSERT INTO t' AS `drop`", 'none'],
  ['SHOW TABLES', 'none'],
  ['EXPLAIN INSERT INTO t VALUES (1)', 'none'],
  ['BEGIN DECLARE x INT; SELECT x; END', 'none'],
  ['CREATE TEMP VIEW v AS SELECT 1', 'session'],
  ['SET VAR x = 1', 'session'],
  ['CREATE GLOBAL TEMP VIEW v AS SELECT 1', 'lasting'],
  ['WITH a AS (SELECT 1) INSERT INTO t TABLE a', 'lasting'],
  ['FROM a INSERT INTO t SELECT *', 'lasting'],
  ["EXECUTE IMMEDIATE 'SELECT 1'", 'lasting'],
  ["EXPLAIN EXECUTE IMMEDIATE 'DROP TABLE t'", 'lasting'],
  ['BEGIN WHILE false DO IF true THEN SELECT 1; ELSE DROP TABLE t; END IF; END WHILE; END', 'lasting'],
  ['BEGIN DECLARE EXIT HANDLER FOR SQLEXCEPTION BEGIN DROP TABLE t; END; SELECT 1; END', 'lasting'],
  ['WITH a AS (SELECT 1) ${rest}', 'lasting'],
  ['OPTIMIZE t', 'lasting'],
])('the effect of %s is %s', (sql, effect) => {
  expect(statementFacts(sql).effect).toBe(effect);
});

test('a script that only reads is still no query, since explaining it would run it', () => {
  expect(statementFacts('BEGIN SELECT 1; END').kind).toBe('script');
});
