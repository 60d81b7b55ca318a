// ${NAME}, $(NAME), {{NAME}}, &NAME, &&NAME, %NAME%, @NAME@, !NAME! and <NAME>.
const placeholder =
  /\$\{([\w.:-]+)\}|\$\((\w+)\)|\{\{ ?([\w.]+) ?\}\}|&&?([a-z_]\w*)|%([a-z_]\w*)%|@([a-z_]\w*)@|!([a-z_]\w*)!|<([a-z_][\w-]*)>/gi;
const REACH = 80;

const nameOf = (groups: readonly unknown[]): string => String(groups.find((group) => group !== undefined));

/** Fills in the placeholders that have a value. A key that is not a plain name, such as `#LIB#`, is found as it is. */
export function fillPlaceholders(text: string, values: Readonly<Record<string, string>>): string {
  const byName = new Map<string, string>();
  let filled = text;
  for (const [key, value] of Object.entries(values)) {
    if (/^[\w.-]*$/.test(key)) byName.set(key.toUpperCase(), value);
    else filled = filled.replaceAll(key, () => value);
  }
  return filled.replace(placeholder, (found, ...groups) => byName.get(nameOf(groups).toUpperCase()) ?? found);
}

export function placeholderAround(
  text: string,
  offset: number,
): { start: number; text: string; name: string } | undefined {
  const from = Math.max(0, offset - REACH);
  for (const match of text.slice(from, offset + REACH).matchAll(placeholder)) {
    const start = from + match.index;
    if (start <= offset && offset < start + match[0].length)
      return { start, text: match[0], name: nameOf(match.slice(1)) };
  }
  return undefined;
}
