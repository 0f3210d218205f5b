-- Databricks notebook source
-- MAGIC %md
-- MAGIC # ANSI mode
-- MAGIC Spark 4 turns ANSI mode on. What used to give a quiet NULL or a wrong number is now an error.
-- MAGIC Here is a till's export, with the usual dirt in it.

-- COMMAND ----------

-- DBTITLE 1,A till’s export
CREATE OR REPLACE TEMP VIEW till AS VALUES
  (1, '12',  4, 2000000000),
  (2, 'n/a', 2, 150),
  (3, '7',   0, 90)
  AS till (line, loaves, trays, cents);

-- COMMAND ----------

-- MAGIC %md
-- MAGIC ## With ANSI mode off
-- MAGIC Nothing fails. But line 1 doubles to a negative number, and nobody is told.

-- COMMAND ----------

-- DBTITLE 1,Quietly wrong
SET spark.sql.ansi.enabled = false;

SELECT line, CAST(loaves AS INT) AS loaves, loaves / trays AS per_tray, cents * 2 AS doubled
FROM till;

-- COMMAND ----------

-- MAGIC %md
-- MAGIC ## With ANSI mode on
-- MAGIC The `try_` functions ask for a NULL where you mean one, and leave everything else strict.

-- COMMAND ----------

-- DBTITLE 1,Lenient on purpose
SET spark.sql.ansi.enabled = true;

SELECT line,
       try_cast(loaves AS INT) AS loaves,
       try_divide(try_cast(loaves AS INT), trays) AS per_tray,
       try_multiply(cents, 2) AS doubled
FROM till;

-- COMMAND ----------

-- DBTITLE 1,Find the rows that would fail
SELECT * FROM till WHERE loaves IS NOT NULL AND try_cast(loaves AS INT) IS NULL;

-- COMMAND ----------

-- MAGIC %md
-- MAGIC ## What the error looks like
-- MAGIC Kindling underlines the expression and shows the row. Turn off **ANSI mode** in the side panel and run it again.

-- COMMAND ----------

-- DBTITLE 1,This cell fails on purpose
SELECT line, CAST(loaves AS INT) AS loaves FROM till;
