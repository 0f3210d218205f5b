-- Databricks notebook source
-- MAGIC %md
-- MAGIC # An incremental load with MERGE
-- MAGIC Keep a table of monthly totals up to date without reading old sales again. The table remembers the last sale it has seen,
-- MAGIC and each load merges in only what came after.

-- COMMAND ----------

-- DBTITLE 1,Start empty
CREATE OR REPLACE TABLE bakery_monthly (month DATE, shop STRING, sold BIGINT, last_sale_id INT) USING delta;

DECLARE OR REPLACE VARIABLE loaded_through DATE DEFAULT DATE '2025-12-31';

-- COMMAND ----------

-- MAGIC %md
-- MAGIC ## Load the next 40 days
-- MAGIC Run this cell again and again. A month that is already there is added to, and a new one is inserted.

-- COMMAND ----------

-- DBTITLE 1,One load
BEGIN
  DECLARE watermark INT;
  SET watermark = (SELECT coalesce(max(last_sale_id), 0) FROM bakery_monthly);
  SET loaded_through = date_add(loaded_through, 40);

  MERGE INTO bakery_monthly AS kept
  USING (
    SELECT trunc(sold_on, 'month') AS month, shop, sum(quantity) AS sold, max(sale_id) AS last_sale_id
    FROM bakery_sales
    WHERE sale_id > watermark AND sold_on <= loaded_through
    GROUP BY ALL
  ) AS fresh
  ON kept.month = fresh.month AND kept.shop = fresh.shop
  WHEN MATCHED THEN UPDATE SET sold = kept.sold + fresh.sold, last_sale_id = fresh.last_sale_id
  WHEN NOT MATCHED THEN INSERT *;

  SELECT * FROM bakery_monthly ORDER BY month, shop;
END

-- COMMAND ----------

-- DBTITLE 1,It agrees with a count from scratch
SELECT (SELECT sum(sold) FROM bakery_monthly) AS loaded,
       (SELECT sum(quantity) FROM bakery_sales WHERE sold_on <= loaded_through) AS recounted;

-- COMMAND ----------

-- MAGIC %md
-- MAGIC ## Every load is a version
-- MAGIC `SELECT * FROM bakery_monthly VERSION AS OF 1` reads the table as it was.

-- COMMAND ----------

-- DBTITLE 1,History
DESCRIBE HISTORY bakery_monthly;
