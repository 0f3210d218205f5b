-- Databricks notebook source
-- MAGIC %md
-- MAGIC # Scripts and handlers
-- MAGIC Between `BEGIN` and `END`, Spark SQL has variables, loops and error handlers. To watch one run, click left of a line number
-- MAGIC to set a breakpoint, or press the bug beside the Run button.

-- COMMAND ----------

-- DBTITLE 1,How long until the starter fills the jar?
BEGIN
  DECLARE grams DECIMAL(8, 1) DEFAULT 40;
  DECLARE feeds INT DEFAULT 0;
  WHILE grams < 1000 DO
    SET grams = grams * 1.8;
    SET feeds = feeds + 1;
  END WHILE;
  SELECT feeds, grams;
END

-- COMMAND ----------

-- MAGIC %md
-- MAGIC ## A loop over a query
-- MAGIC A script's result is its last query's. The earlier ones are in the list above the grid.

-- COMMAND ----------

-- DBTITLE 1,One result for each shop
BEGIN
  FOR branch AS SELECT DISTINCT shop AS name FROM bakery_sales ORDER BY name DO
    SELECT branch.name, month(sold_on) AS month, sum(quantity) AS sold
    FROM bakery_sales
    WHERE shop = branch.name
    GROUP BY month(sold_on)
    ORDER BY month;
  END FOR;
END

-- COMMAND ----------

-- MAGIC %md
-- MAGIC ## Handlers
-- MAGIC An EXIT handler leaves the block that declares it, so a block inside a loop skips one bad row and goes on.
-- MAGIC Open **Trace** under the result to see which handler caught what.

-- COMMAND ----------

-- DBTITLE 1,Count what can be counted
BEGIN
  DECLARE loaves INT DEFAULT 0;
  DECLARE refused ARRAY<STRING> DEFAULT array();
  FOR delivery AS SELECT * FROM VALUES ('12'), ('a dozen'), ('30'), ('-4') AS notes (note) DO
    one_note: BEGIN
      DECLARE EXIT HANDLER FOR CAST_INVALID_INPUT
        SET refused = array_append(refused, delivery.note || ': not a number');
      DECLARE EXIT HANDLER FOR SQLEXCEPTION
        SET refused = array_append(refused, delivery.note || ': not possible');
      IF CAST(delivery.note AS INT) < 0 THEN
        SELECT raise_error('A delivery cannot be negative');
      END IF;
      SET loaves = loaves + CAST(delivery.note AS INT);
    END one_note;
  END FOR;
  SELECT loaves, refused;
END
