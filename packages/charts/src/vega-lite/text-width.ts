/**
 * About how wide Vega's text is in DejaVu Sans. Assign it to `textMetrics.width` where Vega has no
 * canvas: its own estimate, 0.8 em a letter, leaves wide gaps.
 */
export function textWidth(
  item: { fontSize?: number; fontWeight?: string | number; limit?: number },
  text: unknown,
): number {
  const { fontSize = 11, fontWeight, limit } = item;
  const width = String(text ?? "").length * fontSize * (fontWeight === "bold" ? 0.68 : 0.61);
  return Math.min(limit || Infinity, width);
}
