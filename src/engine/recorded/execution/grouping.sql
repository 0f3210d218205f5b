CREATE TEMP VIEW stock AS SELECT id AS item, CAST(id % 3 AS INT) AS packs, IF(id % 4 = 0, NULL, concat('bin', id % 3)) AS bin FROM range(10);
--> ok

SELECT bin, count(*), count(DISTINCT packs), sum(DISTINCT packs), count(DISTINCT item, packs) FILTER (WHERE item > 3) FROM stock GROUP BY bin ORDER BY bin;
--> bin: string | count(1): bigint | count(DISTINCT packs): bigint | sum(DISTINCT packs): bigint | count(DISTINCT item, packs) FILTER (WHERE (item > 3)): bigint
--| NULL | 3 | 3 | 3 | 2 |
--| bin0 | 3 | 1 | 0 | 2 |
--| bin1 | 2 | 1 | 1 | 1 |
--| bin2 | 2 | 1 | 2 | 1 |

SELECT count(*), sum(item), avg(item), min(bin), max(packs), count(DISTINCT bin) FROM stock WHERE item > 100;
--> count(1): bigint | sum(item): bigint | avg(item): double | min(bin): string | max(packs): int | count(DISTINCT bin): bigint
--| 0 | NULL | NULL | NULL | NULL | 0 |

SELECT d, count(*) FROM VALUES (-0.0D), (0.0D), (double('NaN')), (double('NaN')), (NULL), (0.25D) t(d) GROUP BY d ORDER BY d;
--> d: double | count(1): bigint
--| NULL | 1 |
--| 0.0 | 2 |
--| 0.25 | 1 |
--| NaN | 2 |

SELECT n, count(*) FROM VALUES (9007199254740993L), (9007199254740992L), (9007199254740993L), (1L), (NULL) t(n) GROUP BY n ORDER BY n DESC;
--> n: bigint | count(1): bigint
--| 9007199254740993 | 2 |
--| 9007199254740992 | 1 |
--| 1 | 1 |
--| NULL | 1 |

SELECT sum(n), min(n), max(n) FROM VALUES (9007199254740991L), (2L), (-9007199254740995L), (5L) t(n);
--> sum(n): bigint | min(n): bigint | max(n): bigint
--| 3 | -9007199254740995 | 9007199254740991 |

SELECT sum(IF(id = 0, 9223372036854775807L, 3 - 2 * id)) FROM range(3);
--! ARITHMETIC_OVERFLOW 22003

SELECT sum(d), avg(d) FROM (SELECT CAST(id AS DECIMAL(18, 2)) * 30000000000000 + 0.01 AS d FROM range(20));
--> sum(d): decimal(38,2) | avg(d): decimal(38,6)
--| 5700000000000000.20 | 285000000000000.010000 |

SELECT min(d), max(d) FROM VALUES (1.0D), (double('NaN')), (double('-Infinity')) t(d);
--> min(d): double | max(d): double
--| -Infinity | NaN |

SELECT substr(bin, 4) AS shelf, max(item) FROM stock GROUP BY 1 ORDER BY 1;
--> shelf: string | max(item): bigint
--| NULL | 8 |
--| 0 | 9 |
--| 1 | 7 |
--| 2 | 5 |

SELECT array(packs % 2, NULL) AS k, count(*) FROM stock GROUP BY 1 ORDER BY 1;
--> k: array<int> | count(1): bigint
--| [0,null] | 7 |
--| [1,null] | 3 |
