CREATE TABLE minimum_hessians (
  id INTEGER PRIMARY KEY REFERENCES minima,
  checksum INTEGER NOT NULL,
  hessian BLOB NOT NULL
) STRICT;

CREATE TABLE saddle_hessians (
  id INTEGER PRIMARY KEY REFERENCES saddles,
  checksum INTEGER NOT NULL,
  hessian BLOB NOT NULL
) STRICT;

CREATE TABLE saddle_paths (
  id INTEGER PRIMARY KEY REFERENCES saddles,
  checksum INTEGER NOT NULL,
  fragments INTEGER NOT NULL,
  path_a BLOB NOT NULL,
  path_b BLOB NOT NULL
) STRICT;
