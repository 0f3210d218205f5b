import type { Query } from './data';

/** Some TPC-DS queries put aliases in double quotes. */
export const SUITE_SETTINGS = { 'spark.sql.ansi.doubleQuotedIdentifiers': 'true' };

export interface Workload extends Query {
  /** Shows the answer, when the statement itself does not. */
  readonly check?: string;
  /** Runs, untimed, before each run. */
  readonly reset?: string;
  /** Runs in one timing, for a statement too quick for the page's clock. */
  readonly repeats?: number;
}

const sortInto = (name: string, query: string): Workload => ({
  name,
  reset: 'DROP TABLE IF EXISTS sorted',
  sql: `CREATE TABLE sorted AS ${query}`,
  check: 'SELECT * FROM sorted LIMIT 20 OFFSET 10000',
});

/** One operator each, over TPC-H's orders and lineitem: 1.5 and 6 million rows at scale 1. */
export const OPERATOR_WORKLOADS: readonly Workload[] = [
  sortInto(
    'sort numbers',
    'SELECT o_orderkey, o_custkey, o_totalprice, o_orderdate FROM orders ORDER BY o_totalprice DESC, o_orderkey',
  ),
  sortInto('sort strings', 'SELECT o_orderkey, o_comment FROM orders ORDER BY o_comment, o_orderkey'),
  {
    name: 'window',
    sql: `SELECT sum(place), sum(running), max(previous)
          FROM (SELECT rank() OVER w AS place, sum(o_totalprice) OVER w AS running, lag(o_orderdate) OVER w AS previous
                FROM orders WINDOW w AS (PARTITION BY o_custkey ORDER BY o_orderdate, o_orderkey)) AS ranked`,
  },
  {
    name: 'string GROUP BY',
    sql: 'SELECT count(*), max(n) FROM (SELECT o_comment, count(*) AS n FROM orders GROUP BY o_comment) AS counted',
  },
  { name: 'DISTINCT', sql: 'SELECT count(*) FROM (SELECT DISTINCT l_partkey, l_suppkey FROM lineitem) AS pairs' },
  { name: 'LIKE', sql: "SELECT count(*) FROM lineitem WHERE l_comment LIKE '%regular%deposits%'" },
];

export const SMALL_TABLE = `CREATE TABLE small AS
  SELECT concat('name', n) AS name, n % 4 AS region
  FROM (VALUES (0), (1), (2), (3), (4), (5), (6), (7), (8), (9)) AS numbers(n)`;

export const SMALL_GROUP_BY: Workload = {
  name: 'small GROUP BY',
  sql: 'SELECT region, count(*), max(name) FROM small GROUP BY region',
  repeats: 200,
};
