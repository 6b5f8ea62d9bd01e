import { expect, test } from "vitest";
import { decodeText, type Reading, readTable } from "../src/index.js";
import { refusal, speciesFields } from "./samples.js";

const text = "name: Poa × jemtlandica\nsteps: 5\n";
const file = "study.yaml";
const latin1 = (bytes: string) => Buffer.from(bytes, "latin1");

test.each([
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
  ["UTF-16LE with a mark", Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["UTF-16LE", Buffer.from(text, "utf16le")],
  ["UTF-16BE with a mark", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ["UTF-16BE", Buffer.from(text, "utf16le").swap16()],
  ["windows-1252, CRLF", latin1(text.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(text.replaceAll("\n", "\r"))],
])("%s", (_, bytes) => {
  expect(decodeText(bytes, { file })).toBe(text);
});

test("code pages", () => {
  expect(decodeText(latin1("\x80 \x9a \x93"), { file })).toBe("€ š “");
  expect(decodeText(latin1("\xa3\xf3d\x9f"), { file, encoding: "CP1250" })).toBe("Łódź");
  expect(decodeText(latin1("Brom\x8e\r"), { file })).toBe("Bromé\n");
});

test("a guessed code page is reported with the word it gives", async () => {
  const readings: Reading[] = [];
  const bytes = latin1(
    "name\nPoa\n\xcc\xff\xf2\xeb\xe8\xea \xeb\xf3\xe3\xee\xe2\xee\xe9\n\xce\xe2\xf1\xff\xed\xe8\xf6\xe0 \xea\xf0\xe0\xf1\xed\xe0\xff\n",
  );
  const table = await readTable(bytes, {
    fields: speciesFields,
    onRead: (it) => readings.push(it),
  });
  expect(table.text.name).toEqual(["Poa", "Мятлик луговой", "Овсяница красная"]);
  expect(readings[0].warnings[0]).toMatch(/line 3: .*windows-1251, which gives "Мятлик луговой"/);
});

test.each([
  [latin1("a\n\xc3\xa9 \xc3\xa5\n\xe9\n"), undefined, /^study.yaml, line 3: .*mixes encodings/],
  [latin1("a\n\xe9"), "utf-8", /line 2: .*correct "encoding"/],
  [latin1("a"), "klingon", /"klingon" is unknown/],
  [latin1("a long first line\nand\0more"), undefined, /line 2: holds zero bytes/],
])("refusal %#", (bytes, encoding, message) => {
  expect(() => decodeText(bytes, { file, encoding })).toThrow(
    expect.objectContaining(refusal(message)),
  );
});
