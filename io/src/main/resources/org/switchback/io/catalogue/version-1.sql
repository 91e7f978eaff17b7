CREATE TABLE settings (name TEXT PRIMARY KEY, value ANY) STRICT;
CREATE TABLE state (name TEXT PRIMARY KEY, value ANY) STRICT;
CREATE TABLE potential_parameters (name TEXT PRIMARY KEY, value REAL NOT NULL) STRICT;
CREATE TABLE rejections (name TEXT PRIMARY KEY, value INTEGER NOT NULL) STRICT;
CREATE TABLE atoms (position INTEGER PRIMARY KEY, label TEXT NOT NULL, element TEXT NOT NULL) STRICT;

CREATE TABLE stretches (
  position INTEGER PRIMARY KEY,
  uuid TEXT NOT NULL,
  seed INTEGER NOT NULL,
  kernel TEXT NOT NULL,
  command TEXT NOT NULL,
  starts_sha256 TEXT
) STRICT;

CREATE TABLE minima (
  id INTEGER PRIMARY KEY,
  energy REAL NOT NULL,
  gradient_norm REAL NOT NULL,
  point_group TEXT NOT NULL,
  symmetry_order INTEGER NOT NULL,
  found_at INTEGER NOT NULL,
  hits INTEGER NOT NULL,
  legs INTEGER NOT NULL,
  recent_yield REAL NOT NULL
) STRICT;

CREATE TABLE saddles (
  id INTEGER PRIMARY KEY,
  energy REAL NOT NULL,
  gradient_norm REAL NOT NULL,
  point_group TEXT NOT NULL,
  symmetry_order INTEGER NOT NULL,
  found_at INTEGER NOT NULL,
  hits INTEGER NOT NULL,
  minimum_a INTEGER NOT NULL REFERENCES minima,
  minimum_b INTEGER NOT NULL REFERENCES minima,
  eigenvalue REAL NOT NULL
) STRICT;

CREATE TABLE minimum_structures (
  id INTEGER PRIMARY KEY REFERENCES minima,
  checksum INTEGER NOT NULL,
  coordinates BLOB NOT NULL
) STRICT;

CREATE TABLE saddle_structures (
  id INTEGER PRIMARY KEY REFERENCES saddles,
  checksum INTEGER NOT NULL,
  coordinates BLOB NOT NULL,
  mode BLOB NOT NULL
) STRICT;
