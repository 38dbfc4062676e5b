import { X509Certificate } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { createSecureContext } from "node:tls";
import { createCA, createCert } from "mkcert";
import { messageOf, refuseFile } from "../failure";
import { onFile, writeWhole } from "../files";

const VALID_DAYS = 365;
const DAY = 86_400_000;

export interface Certificate {
  cert: string;
  key: string;
  /** The file that the user must trust, for a certificate that Greenlot made. */
  authorityFile?: string;
}

export function givenCertificate(certFile: string, keyFile: string): Certificate {
  const [cert, key] = [certFile, keyFile].map((file) => onFile("read", file, () => readFileSync(file, "utf8")));
  try {
    new X509Certificate(cert);
    createSecureContext({ cert, key: key || "none" });
  } catch (error) {
    const cure = "Give a certificate for localhost and its key, both as PEM files with no passphrase.";
    refuseFile(`${certFile} and ${keyFile} cannot be used (${messageOf(error)}). ${cure}`);
  }
  return { cert, key };
}

function isCurrent(certFile: string, keyFile: string): boolean {
  try {
    return Date.parse(new X509Certificate(givenCertificate(certFile, keyFile).cert).validTo) > Date.now() + DAY;
  } catch {
    return false;
  }
}

/**
 * A certificate for localhost, kept in a folder and renewed when it runs out. The key of the authority that signs it
 * is never saved, so that trusting the authority trusts this one certificate and no other.
 */
export async function ownCertificate(folder: string): Promise<Certificate> {
  const [authorityFile, certFile, keyFile] = ["authority.crt", "localhost.crt", "localhost.key"].map((name) =>
    path.join(folder, name),
  );
  if (!existsSync(authorityFile) || !isCurrent(certFile, keyFile)) {
    const place = { countryCode: "ZZ", state: "localhost", locality: "localhost" };
    const ca = await createCA({ organization: "Greenlot on localhost", ...place, validity: VALID_DAYS });
    const { cert, key } = await createCert({ ca, domains: ["localhost", "127.0.0.1"], validity: VALID_DAYS });
    writeWhole(keyFile, key, 0o600);
    writeWhole(authorityFile, ca.cert);
    writeWhole(certFile, cert);
  }
  return { ...givenCertificate(certFile, keyFile), authorityFile };
}
