import { spawn } from "node:child_process";
import { once } from "node:events";
import { request } from "node:https";
import { buffer } from "node:stream/consumers";

/** Runs `greenlot serve` on a free port for as long as `use` takes. */
export async function whileServing([program, ...args], env, use) {
  const server = spawn(program, [...args, "--port", "0"], { env: { ...process.env, ...env } });
  const closed = once(server, "close");
  let printed = "";
  const ready = new Promise((resolve) => {
    server.stderr.on("data", (text) => (printed += text));
    server.stdout.on("data", (text) => (printed += text).includes("Ctrl+C") && resolve(true));
  });
  try {
    if ((await Promise.race([ready, closed])) !== true) throw new Error(`greenlot serve stopped: ${printed}`);
    const port = Number(/https:\/\/localhost:(\d+)\//.exec(printed)[1]);
    const get = async (path, ca, method = "GET") => {
      const sent = request({ host: "127.0.0.1", servername: "localhost", port, path, ca, method, agent: false }).end();
      const [response] = await once(sent, "response");
      return { status: response.statusCode, headers: response.headers, text: String(await buffer(response)) };
    };
    return await use({ printed, port, get });
  } finally {
    server.kill();
    await closed;
  }
}
