-- Databricks notebook source
-- MAGIC %md
-- MAGIC # Cubes and pivots
-- MAGIC Subtotals in one pass, and turning rows into columns and back.

-- COMMAND ----------

-- DBTITLE 1,Put a price on each sale
CREATE OR REPLACE TEMP VIEW takings AS
SELECT sale_id, sold_on, shop, product, category, quantity,
       quantity * CAST(price AS DECIMAL(6, 2)) AS amount
FROM bakery_sales JOIN bakery_products USING (product_id);

-- COMMAND ----------

-- MAGIC %md
-- MAGIC ## Subtotals
-- MAGIC `ROLLUP` adds a total for each level of a hierarchy, and `CUBE` one for every combination. `grouping` tells a total's NULL
-- MAGIC from a real one.

-- COMMAND ----------

-- DBTITLE 1,ROLLUP
SELECT category, product, sum(amount) AS amount
FROM takings
GROUP BY ROLLUP (category, product)
ORDER BY category NULLS LAST, product NULLS LAST;

-- COMMAND ----------

-- DBTITLE 1,CUBE, with labelled totals
SELECT if(grouping(shop) = 1, 'All shops', shop) AS place,
       if(grouping(category) = 1, 'everything', category) AS goods,
       sum(amount) AS amount
FROM takings
GROUP BY CUBE (shop, category)
ORDER BY amount DESC;

-- COMMAND ----------

-- MAGIC %md
-- MAGIC ## Rows to columns, and back

-- COMMAND ----------

-- DBTITLE 1,PIVOT
CREATE OR REPLACE TEMP VIEW by_month AS
SELECT * FROM (SELECT shop, month(sold_on) AS month, amount FROM takings)
PIVOT (sum(amount) FOR month IN (1 AS january, 2 AS february, 3 AS march));

SELECT * FROM by_month ORDER BY shop;

-- COMMAND ----------

-- DBTITLE 1,UNPIVOT
SELECT * FROM by_month
UNPIVOT (amount FOR month IN (january, february, march))
ORDER BY shop, amount;
