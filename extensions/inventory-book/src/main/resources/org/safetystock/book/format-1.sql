-- Days count from 1970-01-01. A number that is not known is NULL. NUMERIC keeps a whole one short.

-- The log. The revision is random, so that a copy of the book that went its own way never has it.
CREATE TABLE change (
  id INTEGER PRIMARY KEY, at TEXT NOT NULL, what TEXT NOT NULL, revision INTEGER NOT NULL,
  undoes INTEGER REFERENCES change);

CREATE TABLE item (
  id INTEGER PRIMARY KEY, sku TEXT NOT NULL, location TEXT NOT NULL, UNIQUE (sku, location));

-- What many lines and plans have in common. The last two are URL-encoded forms.
CREATE TABLE listing (
  id INTEGER PRIMARY KEY, item INTEGER NOT NULL REFERENCES item, supplier TEXT NOT NULL,
  description TEXT NOT NULL, pack_size NUMERIC, unit_price NUMERIC, price_unit NUMERIC,
  carried TEXT NOT NULL, labels TEXT NOT NULL);

-- An order that was undone keeps its number, and loses its lines.
CREATE TABLE orders (
  id INTEGER PRIMARY KEY, number TEXT NOT NULL UNIQUE COLLATE NOCASE, day INTEGER NOT NULL,
  supplier TEXT NOT NULL, location TEXT NOT NULL, currency TEXT NOT NULL,
  change INTEGER NOT NULL REFERENCES change);

CREATE TABLE line (
  order_id INTEGER NOT NULL REFERENCES orders, position INTEGER NOT NULL,
  listing INTEGER NOT NULL REFERENCES listing, due INTEGER NOT NULL, quantity NUMERIC NOT NULL,
  settled INTEGER NOT NULL DEFAULT 0,
  PRIMARY KEY (order_id, position)) WITHOUT ROWID;

CREATE INDEX unsettled ON line (order_id, position) WHERE settled = 0;

-- Kinds: 0 seems received, 1 received, 2 doubted, 3 cancelled, 4 changed, 5 received by the day.
CREATE TABLE event (
  order_id INTEGER NOT NULL, position INTEGER NOT NULL, change INTEGER NOT NULL REFERENCES change,
  kind INTEGER NOT NULL, day INTEGER NOT NULL, units NUMERIC NOT NULL,
  PRIMARY KEY (order_id, position, change, kind),
  FOREIGN KEY (order_id, position) REFERENCES line) WITHOUT ROWID;

-- Each placed plan of each item. To keep it small, the forecast counts thousandths of a unit and
-- the fill rate ten-thousandths.
CREATE TABLE figures (
  day INTEGER NOT NULL, item INTEGER NOT NULL, change INTEGER NOT NULL, listing INTEGER NOT NULL,
  class TEXT NOT NULL, stock NUMERIC, days INTEGER NOT NULL, forecast NUMERIC, fill_rate NUMERIC,
  by_plan NUMERIC, by_buyer NUMERIC, service_level NUMERIC,
  PRIMARY KEY (day, item, change)) WITHOUT ROWID;

-- Each item's placed plans of its last three days, with all that the next plan compares.
CREATE TABLE review (
  item INTEGER NOT NULL REFERENCES item, day INTEGER NOT NULL, change INTEGER NOT NULL,
  stock NUMERIC, elsewhere NUMERIC, last_review INTEGER, waited INTEGER NOT NULL, model TEXT NOT NULL,
  method TEXT NOT NULL, level NUMERIC, safety_stock NUMERIC, daily_demand NUMERIC, lead_time NUMERIC,
  arrival INTEGER, lot NUMERIC, order_now NUMERIC, alerts TEXT NOT NULL,
  PRIMARY KEY (item, day, change)) WITHOUT ROWID;
