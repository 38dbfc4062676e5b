import { testEveryScreen } from "../e2e/support/everyScreen";

describe("in the dark theme at 320 px", () => testEveryScreen({ theme: "dark" }, "rgb(41, 41, 41)"));

describe("in the high contrast theme at 320 px", () => testEveryScreen({ forcedColors: true }, "rgb(255, 255, 255)"));
