// Where this course is, and how its files are fetched.

/** The site's root, under whatever sub-path it is served. */
export const ROOT = new URL("../../", import.meta.url);

const plainFetch = globalThis.fetch.bind(globalThis);

/** Like `fetch`, but a missing file is an error, and every error names the file. */
export async function fetchFile(address, options) {
  const name = new URL(address, ROOT).pathname.split("/").pop();
  const response = await plainFetch(address, options).catch(() => {
    throw new Error(`${name} could not be fetched, so the connection may be down`);
  });
  if (!response.ok) throw new Error(`the server answered ${response.status} when asked for ${name}`);
  return response;
}
