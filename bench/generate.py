"""Writes a TPC suite's tables as Arrow IPC streams or as Parquet, with a manifest of them and of its queries.

Usage: generate.py tpch|tpcds SCALE arrow|parquet FOLDER
"""

import importlib.resources
import json
import pathlib
import re
import sys

import duckdb
import pyarrow.ipc

# Both engines load a table piece by piece, so neither holds a second copy of it. A piece is eight of Kindling's batches.
PIECE_ROWS = 8 * 32_768
CSV_ROWS = 1_000_000


def write_arrow(connection, table, folder):
    files = []
    for batch in connection.execute(f"FROM {table}").to_arrow_reader(PIECE_ROWS):
        files.append(f"{table}-{len(files)}.arrows")
        with pyarrow.ipc.new_stream(folder / files[-1], batch.schema) as writer:
            writer.write_batch(batch)
    return {"name": table, "files": files}


def write_parquet(connection, table, folder):
    connection.table(table).write_parquet(str(folder / f"{table}.parquet"))
    return {"name": table, "files": [f"{table}.parquet"]}


def for_spark(sql):
    """DuckDB's copies of two TPC-DS queries spell out an alias in ORDER BY, which Spark refuses. This puts it back."""
    spelled_out = r"WHEN grouping\(\w+\)\s*\+\s*grouping\(\w+\) = 0"
    return re.sub(spelled_out, "WHEN lochierarchy = 0", sql).strip().rstrip(";")


def main(suite, scale, write_table, folder):
    folder.mkdir(parents=True, exist_ok=True)
    connection = duckdb.connect(config={"autoinstall_known_extensions": False, "threads": 1})
    extensions = importlib.resources.files(f"duckdb_extension_{suite}") / "extensions"
    connection.load_extension(str(extensions / f"v{duckdb.__version__}" / f"{suite}.duckdb_extension"))
    connection.execute(f"CALL {'dbgen' if suite == 'tpch' else 'dsdgen'}(sf = {scale})")
    tables = [write_table(connection, table, folder) for (table,) in connection.execute("SHOW TABLES").fetchall()]
    queries = connection.execute(f"SELECT query_nr, query FROM {suite}_queries()").fetchall()
    if suite == "tpch":
        connection.sql(f"FROM orders LIMIT {CSV_ROWS}").write_csv(str(folder / "orders.csv"), header=True)
    manifest = {
        "tables": tables,
        "queries": [{"name": f"q{number}", "sql": for_spark(sql)} for number, sql in queries],
    }
    (folder / "manifest.json").write_text(json.dumps(manifest))


WRITERS = {"arrow": write_arrow, "parquet": write_parquet}

main(sys.argv[1], float(sys.argv[2]), WRITERS[sys.argv[3]], pathlib.Path(sys.argv[4]))
