// Usage: node scripts/serve.js FOLDER PORT
import { serve } from "./lib/server.js";

const [folder, port] = process.argv.slice(2);
const { url } = await serve(folder, { port: Number(port) }).catch(() => {
  console.log(`Port ${port} is not free, so another is used.`);
  return serve(folder);
});
console.log(`BrakeLab is at ${url} (Ctrl+C stops it)`);
