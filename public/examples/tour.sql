-- Databricks notebook source
-- MAGIC %md
-- MAGIC # A tour of Kindling
-- MAGIC Three months of made-up sales at a bakery with three shops. Its two tables are loaded when you first run a cell.
-- MAGIC Press **Shift+Enter** to go a cell at a time, or **Run all**.

-- COMMAND ----------

-- DBTITLE 1,Put a price on each sale
CREATE OR REPLACE TEMP VIEW takings AS
SELECT sale_id, sold_on, shop, product, category, quantity,
       quantity * CAST(price AS DECIMAL(6, 2)) AS amount
FROM bakery_sales JOIN bakery_products USING (product_id);

-- COMMAND ----------

-- MAGIC %md
-- MAGIC ## The grid
-- MAGIC Click a column's name to sort by it. The arrow beside the name filters the column and shows its profile.
-- MAGIC Drag over some cells and copy them into a spreadsheet.

-- COMMAND ----------

-- DBTITLE 1,Every sale
SELECT * FROM takings ORDER BY sale_id;

-- COMMAND ----------

-- MAGIC %md
-- MAGIC ## Charts
-- MAGIC Open the **Chart** tab, and set its colour to `shop`. The chart is saved with the cell.

-- COMMAND ----------

-- DBTITLE 1,Takings by week
SELECT CAST(date_trunc('week', sold_on) AS DATE) AS week, shop, sum(amount) AS amount
FROM takings
GROUP BY ALL
ORDER BY ALL;

-- COMMAND ----------

-- MAGIC %md
-- MAGIC ## Widgets
-- MAGIC A widget puts a control above the notebook. Choose another shop there: the cell that read it is marked stale,
-- MAGIC and **Run stale** brings it up to date.

-- COMMAND ----------

-- DBTITLE 1,Best sellers of one shop
CREATE WIDGET DROPDOWN shop DEFAULT 'Harbour' CHOICES SELECT DISTINCT shop FROM takings ORDER BY shop;

SELECT product, sum(quantity) AS sold, sum(amount) AS amount
FROM takings
WHERE shop = :shop
GROUP BY product
ORDER BY amount DESC
LIMIT 5;

-- COMMAND ----------

-- MAGIC %md
-- MAGIC ## Nested values and pipes
-- MAGIC Double-click a value to inspect it.

-- COMMAND ----------

-- DBTITLE 1,The menu, by category
FROM bakery_products
|> AGGREGATE sort_array(collect_list(struct(product, price))) AS items GROUP BY category
|> EXTEND size(items) AS choices
|> ORDER BY choices DESC, category;

-- COMMAND ----------

-- MAGIC %md
-- MAGIC ## Next
-- MAGIC Every query has a **Plan** tab. **Ctrl+K** (⌘K on a Mac) finds any command. Drop a file on the page to query your own data.
