import { installHardhat } from "./setup.js";

installHardhat();
