-- Databricks notebook source
-- MAGIC %md
-- MAGIC # Views
-- MAGIC A view is a query with a name. The three kinds differ in who can see them, and for how long.
-- MAGIC
-- MAGIC | Kind | Seen by | Lasts |
-- MAGIC | --- | --- | --- |
-- MAGIC | temporary | this notebook | until its session restarts |
-- MAGIC | global temporary | every notebook in this tab | until the tab closes |
-- MAGIC | permanent | every notebook | until it is dropped |

-- COMMAND ----------

-- DBTITLE 1,A temporary view can read a variable
DECLARE OR REPLACE VARIABLE at_least INT DEFAULT 12;

CREATE OR REPLACE TEMP VIEW large_sales AS SELECT * FROM bakery_sales WHERE quantity >= at_least;

-- COMMAND ----------

-- MAGIC %md
-- MAGIC It reads the variable each time it is queried. Change `at_least` in the side panel, and the next cell is marked stale.

-- COMMAND ----------

-- DBTITLE 1,Query it
SELECT shop, count(*) AS sales FROM large_sales GROUP BY shop ORDER BY shop;

-- COMMAND ----------

-- DBTITLE 1,A global temporary view lives in global_temp
CREATE OR REPLACE GLOBAL TEMP VIEW cakes AS SELECT product, price FROM bakery_products WHERE category = 'cake';

SELECT * FROM global_temp.cakes;

-- COMMAND ----------

-- DBTITLE 1,A permanent view is kept in the catalog
CREATE OR REPLACE VIEW bakery_daily (day, sold COMMENT 'Items, over all shops') AS
SELECT sold_on, sum(quantity) AS sold FROM bakery_sales GROUP BY sold_on;

DESCRIBE bakery_daily;

-- COMMAND ----------

-- MAGIC %md
-- MAGIC ## What a permanent view cannot do
-- MAGIC It outlives the session, so it may not depend on a temporary view or a variable.

-- COMMAND ----------

-- DBTITLE 1,This cell fails on purpose
CREATE OR REPLACE VIEW bakery_large_sales AS SELECT * FROM large_sales;
