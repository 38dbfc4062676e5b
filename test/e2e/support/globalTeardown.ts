export default async function globalTeardown(): Promise<void> {
  await browserServer.close();
}
