-- Databricks notebook source
-- MAGIC %md
-- MAGIC # Subqueries and windows
-- MAGIC Two ways to compare a row with other rows.

-- COMMAND ----------

-- DBTITLE 1,Put a price on each sale
CREATE OR REPLACE TEMP VIEW takings AS
SELECT sale_id, sold_on, shop, product, category, quantity,
       quantity * CAST(price AS DECIMAL(6, 2)) AS amount
FROM bakery_sales JOIN bakery_products USING (product_id);

-- COMMAND ----------

-- MAGIC %md
-- MAGIC ## Subqueries

-- COMMAND ----------

-- DBTITLE 1,What has never sold?
SELECT product, category
FROM bakery_products AS p
WHERE NOT EXISTS (SELECT 1 FROM bakery_sales AS s WHERE s.product_id = p.product_id);

-- COMMAND ----------

-- DBTITLE 1,What costs more than its category does on average?
SELECT category, product, price
FROM bakery_products AS p
WHERE price > (SELECT avg(price) FROM bakery_products WHERE category = p.category)
ORDER BY category, price DESC;

-- COMMAND ----------

-- MAGIC %md
-- MAGIC ## Windows
-- MAGIC A window function sees its neighbours without collapsing them into one row.

-- COMMAND ----------

-- DBTITLE 1,The top two products of each shop
SELECT * FROM (
  SELECT shop, product, sum(amount) AS amount,
         rank() OVER (PARTITION BY shop ORDER BY sum(amount) DESC) AS place
  FROM takings
  GROUP BY shop, product
)
WHERE place <= 2
ORDER BY shop, place;

-- COMMAND ----------

-- DBTITLE 1,A week-on-week change and a seven-day average
WITH daily AS (SELECT sold_on, sum(amount) AS amount FROM takings GROUP BY sold_on)
SELECT sold_on, amount,
       amount - lag(amount, 7) OVER (ORDER BY sold_on) AS change,
       round(avg(amount) OVER (ORDER BY sold_on ROWS BETWEEN 6 PRECEDING AND CURRENT ROW), 2) AS average
FROM daily
ORDER BY sold_on;
