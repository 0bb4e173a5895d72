/** @typedef {import("./messages").Message} Message */
/** @typedef {Record<string, string | Blob>} Fields */

/**
 * @param {string} name
 * @param {Fields} fields
 * @param {AbortSignal} [signal]
 */
function post(name, fields, signal) {
  const body = new FormData();
  for (const [key, value] of Object.entries(fields)) body.append(key, value);
  return fetch(`api/${name}`, { method: "POST", body, signal });
}

/**
 * The server's messages as they come, with a failure as the last.
 * @param {Promise<Response>} request
 * @returns {AsyncGenerator<Message>}
 */
async function* messagesOf(request) {
  try {
    const response = await request;
    if (!response.ok || !response.body) {
      yield { type: "error", unheard: true, message: (await response.text()).trim() };
      return;
    }
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let unfinished = "";
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      const lines = (unfinished + piece.value).split("\n");
      unfinished = lines.pop() || "";
      for (const line of lines) yield JSON.parse(line);
    }
  } catch {
    const message = "sudweb does not answer. Start it again; the address still holds the puzzle";
    yield { type: "error", unheard: true, message };
  }
}

/**
 * One job at a time. Starting another closes the last one's connection, which ends its work on the
 * server, and nothing more of it is heard.
 */
export class Lane {
  constructor() {
    /** @type {{id: string, connection: AbortController} | null} */
    this.job = null;
    window.addEventListener("pagehide", () => this.cancel());
  }

  /**
   * @param {string} name
   * @param {Fields} fields
   * @param {(message: Message) => void} hear
   * @returns {Promise<boolean>} false if it was cancelled
   */
  async run(name, fields, hear) {
    this.cancel();
    const job = { id: crypto.randomUUID(), connection: new AbortController() };
    this.job = job;
    for await (const message of messagesOf(post(name, { ...fields, job: job.id }, job.connection.signal))) {
      if (this.job !== job) break;
      hear(message);
    }
    if (this.job !== job) return false;
    this.job = null;
    return true;
  }

  cancel() {
    if (this.job) this.job.connection.abort();
    this.job = null;
  }

  /** Asks the job to end with what it has so far. */
  stop() {
    if (this.job) post("stop", { job: this.job.id }).catch(() => this.cancel());
  }
}
