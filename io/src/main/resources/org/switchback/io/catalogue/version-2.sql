CREATE TABLE minimum_harmonics (
  id INTEGER PRIMARY KEY REFERENCES minima,
  checksum INTEGER NOT NULL,
  log_product REAL NOT NULL
) STRICT;

CREATE TABLE saddle_harmonics (
  id INTEGER PRIMARY KEY REFERENCES saddles,
  checksum INTEGER NOT NULL,
  log_product REAL NOT NULL
) STRICT;

CREATE TABLE saddle_ends (
  id INTEGER PRIMARY KEY REFERENCES saddles,
  checksum INTEGER NOT NULL,
  ends BLOB NOT NULL
) STRICT;
