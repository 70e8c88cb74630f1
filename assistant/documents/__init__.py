"""Official documents: from a file to numbered clauses, and from one edition to the next."""
