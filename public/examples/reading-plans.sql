-- Databricks notebook source
-- MAGIC %md
-- MAGIC # Reading plans
-- MAGIC A plan shows how a query is carried out. Rows start at the scans and flow up to the result.

-- COMMAND ----------

-- MAGIC %md
-- MAGIC ## Filters move down
-- MAGIC The filter is written after the join, but runs before it, and each scan reads only the columns it needs.
-- MAGIC Select an operator to see the SQL that it came from, or step through the optimizer's rules.

-- COMMAND ----------

-- DBTITLE 1,EXPLAIN draws the plan without running the query
EXPLAIN
SELECT product, sum(quantity) AS sold
FROM bakery_sales JOIN bakery_products USING (product_id)
WHERE shop = 'Harbour' AND category = 'pastry'
GROUP BY product;

-- COMMAND ----------

-- MAGIC %md
-- MAGIC ## Two ways to join
-- MAGIC A small table is broadcast. A hint asks for a sort-merge join instead, and on a cluster each **Exchange** would be a shuffle.

-- COMMAND ----------

-- DBTITLE 1,The same join, with a hint
EXPLAIN
SELECT /*+ MERGE(p) */ product, quantity
FROM bakery_sales AS s JOIN bakery_products AS p ON s.product_id = p.product_id;

-- COMMAND ----------

-- MAGIC %md
-- MAGIC ## Measured plans
-- MAGIC After a query has run, its **Plan** tab has the real number of rows beside each estimate. In this one, a join on an
-- MAGIC inequality has to try every pair of rows.

-- COMMAND ----------

-- DBTITLE 1,Run this, then open its Plan tab
SELECT a.shop, count(*) AS later_and_larger
FROM bakery_sales AS a JOIN bakery_sales AS b ON b.sold_on > a.sold_on AND b.quantity > a.quantity
GROUP BY a.shop;
