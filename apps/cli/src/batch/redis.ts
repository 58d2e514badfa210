/** The connection to Redis. No message holds more of its URL than the host and the port. */
import { InputError } from "@loewner/linalg/input";
import { Redis } from "ioredis";
import type { Arguments } from "../command.ts";

export const QUEUE = "loewner";

const CONNECT_MILLISECONDS = 3000;
const RECONNECT_MILLISECONDS = 250;

function parseUrl(text: string) {
  try {
    const url = new URL(text);
    const db = Number(url.pathname.slice(1));
    // A / ? or # in a password would turn its start into the port, and so into messages.
    const isPlain = Number.isInteger(db) && !url.search && !url.hash && url.hostname !== "";
    if (isPlain && /^rediss?:$/.test(url.protocol)) {
      return {
        host: url.hostname.replace(/^\[|\]$/g, ""),
        port: Number(url.port || 6379),
        username: decodeURIComponent(url.username) || undefined,
        password: decodeURIComponent(url.password) || process.env.LOEWNER_REDIS_PASSWORD,
        tls: url.protocol === "rediss:" ? {} : undefined,
        db,
      };
    }
  } catch {
    // The parser's own message would quote the URL.
  }
  throw new InputError(
    "--redis needs a URL such as redis://HOST:6379/0, with any special character of its password percent-encoded",
  );
}

function causeOf(error: NodeJS.ErrnoException): string {
  if (/^(WRONGPASS|NOAUTH)/.test(error.message)) return "the password is missing or wrong";
  if (/DB index/.test(error.message)) return "it has no database of that number";
  const causes: Record<string, string> = {
    ECONNREFUSED: "nothing listens there",
    ENOTFOUND: "there is no such host",
    EAI_AGAIN: "the host's name cannot be looked up",
    ETIMEDOUT: "it does not answer",
  };
  return causes[error.code ?? ""] ?? error.code ?? "it does not answer as Redis does";
}

/** Connects at once or refuses. A connection that is lost later is tried again without end. */
export async function connect({ flags }: Arguments): Promise<{ redis: Redis; place: string }> {
  const address = parseUrl(flags.get("redis") ?? "");
  const place = `Redis at ${address.host}:${address.port}`;
  const redis = new Redis({
    ...address,
    maxRetriesPerRequest: null,
    disconnectTimeout: 100,
    retryStrategy: () => RECONNECT_MILLISECONDS,
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      redis.once("ready", resolve).on("error", reject);
      timer = setTimeout(() => reject({ code: "ETIMEDOUT", message: "" }), CONNECT_MILLISECONDS);
    });
    return { redis, place };
  } catch (error) {
    redis.disconnect();
    throw new InputError(`cannot reach ${place}: ${causeOf(error as Error)}`);
  } finally {
    clearTimeout(timer);
  }
}
