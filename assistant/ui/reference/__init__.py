"""Looking things up: summaries, tables, clauses and the glossary."""
