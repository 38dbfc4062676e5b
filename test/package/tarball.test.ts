import { testInstalledFrom } from "./installedInProject";
import { tarball } from "./support";

describe("installed from a tarball", () => testInstalledFrom(tarball));
