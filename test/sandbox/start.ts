import { builtSite, serveSandbox } from "./server";

const USUAL_PORT = 3100;

async function start(): Promise<void> {
  const site = builtSite();
  const { url } = await serveSandbox(site, Number(process.env.PORT ?? USUAL_PORT)).catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code !== "EADDRINUSE" || process.env.PORT) throw error;
      return serveSandbox(site);
    },
  );
  console.log(`The Greenlot sandbox is at ${url}\nIt is a local place to try the add-in, not Excel. Ctrl+C stops it.`);
}

start().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
