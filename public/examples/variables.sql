-- Databricks notebook source
-- MAGIC %md
-- MAGIC # Variables and dynamic SQL
-- MAGIC A session variable has a type and lasts until the session ends. They are listed in the side panel, where you can change them.

-- COMMAND ----------

-- DBTITLE 1,Declare some
DECLARE OR REPLACE VARIABLE since DATE DEFAULT DATE '2026-03-01';
DECLARE OR REPLACE VARIABLE busiest STRING;
DECLARE OR REPLACE VARIABLE items BIGINT;

-- COMMAND ----------

-- DBTITLE 1,Set two from one query
SET VAR (busiest, items) = (
  SELECT shop, sum(quantity) FROM bakery_sales WHERE sold_on >= since
  GROUP BY shop ORDER BY 2 DESC LIMIT 1
);

SELECT since, busiest, items;

-- COMMAND ----------

-- MAGIC %md
-- MAGIC ## A name in a variable
-- MAGIC `IDENTIFIER` turns text into the name of a table, column or function, and into nothing else.

-- COMMAND ----------

-- DBTITLE 1,Group by a column chosen at run time
DECLARE OR REPLACE VARIABLE grouping_column STRING DEFAULT 'shop';

SELECT IDENTIFIER(grouping_column) AS label, sum(quantity) AS sold
FROM bakery_sales
GROUP BY 1
ORDER BY sold DESC;

-- COMMAND ----------

-- MAGIC %md
-- MAGIC ## A statement in a variable
-- MAGIC `USING` binds values to markers. A bound value is never parsed, so a quote in it does no harm.

-- COMMAND ----------

-- DBTITLE 1,EXECUTE IMMEDIATE
DECLARE OR REPLACE VARIABLE question STRING
  DEFAULT 'SELECT count(*) FROM bakery_sales WHERE shop = ? AND quantity >= ?';
DECLARE OR REPLACE VARIABLE large_sales BIGINT;

EXECUTE IMMEDIATE question INTO large_sales USING busiest, 6;

SELECT busiest, large_sales;

-- COMMAND ----------

-- MAGIC %md
-- MAGIC ## Columns come first
-- MAGIC When a column has a variable's name, `session.` tells them apart.

-- COMMAND ----------

-- DBTITLE 1,A column and a variable of one name
DECLARE OR REPLACE VARIABLE shop STRING DEFAULT 'Station';

SELECT count(*) AS sales FROM bakery_sales WHERE shop = session.shop;
