// The progress record, as it is stored and exported. book/guide/self-study.md describes it.
// Version 1 must open for ever: a change of shape needs a new version, and a way from this one to it.

const FORMAT = "cablelib-progress";
const VERSION = 1;
const STATUSES = ["correct", "carried", "wrong", "unreadable", "blank"];

/** Text that is no usable record. The message finishes a sentence that begins with the name of its source. */
export class Refused extends Error {}

/** An object whose names are the reader's, and so must not meet those that objects inherit. */
export const named = (entries = {}) => Object.assign(Object.create(null), entries);

export const emptyRecord = () => ({ format: FORMAT, version: VERSION, exercises: named() });

const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

// Each shape takes a value and its place in the record, and gives a clean copy or refuses.
const is = (what, test) => (value, place) => {
  if (!test(value)) throw new Refused(`is damaged: ${place.slice(0, 160)} should be ${what}`);
  return value;
};
const group = is("a group of named entries", isObject);
const text = is("text", (value) => typeof value === "string");
const amount = is("a number, not below zero", (value) => Number.isFinite(value) && value >= 0);
const count = is("a whole number, not below zero", (value) => Number.isInteger(value) && value >= 0);
const status = is(`one of ${STATUSES.join(", ")}`, (value) => STATUSES.includes(value));
const orNull = (shape) => (value, place) => (value === null ? null : shape(value, place));
const each = (shape) => (value, place) => {
  const clean = named();
  for (const name of Object.keys(group(value, place))) clean[name] = shape(value[name], `${place} › ${name}`);
  return clean;
};
const having = (shapes) => (value, place) => {
  group(value, place);
  return Object.fromEntries(
    Object.entries(shapes).map(([name, shape]) => [name, shape(value[name], `${place} › ${name}`)]),
  );
};

const answer = (value, place) => (isObject(value) ? each(text) : text)(value, place);
const part = having({ answer, edited: amount, verdict: orNull(having({ status, message: text, score: amount })) });
const best = (value, place) => {
  const clean = having({ score: amount, possible: amount, answers: each(answer) })(value, place);
  is("no more than the points possible", (score) => score <= clean.possible)(clean.score, `${place} › score`);
  return clean;
};
const exercises = each(
  having({ current: text, hints: count, variants: each(having({ parts: each(part), best: orNull(best) })) }),
);

/** The record in `json`. All of it is checked before any is used. */
export function parseRecord(json) {
  let record;
  try {
    record = JSON.parse(json);
  } catch {
    throw new Refused(json.trim() ? "is damaged, or is no progress file: it is not complete JSON" : "is empty");
  }
  if (record?.format !== FORMAT) throw new Refused("is not a progress file of this book");
  if (Number.isInteger(record.version) && record.version > VERSION) {
    throw new Refused(`is from a newer edition: it has format version ${record.version}, and this one reads ${VERSION}`);
  }
  is(`${VERSION}`, (version) => version === VERSION)(record.version, "version");
  return { ...emptyRecord(), exercises: exercises(record.exercises, "exercises") };
}
