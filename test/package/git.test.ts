import { testInstalledFrom } from "./installedInProject";
import { gitUrl } from "./support";

describe("installed from a git URL", () => testInstalledFrom(gitUrl));
